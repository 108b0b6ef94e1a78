// Drawing a box on the search map. The projections are those of portal/maps/views.py.

export const SHORTEST_DRAG = 5; // pixels; anything less is a click
const NEAR_POLE = 5; // degrees; a drag that comes this close takes the whole cap
const AROUND_POLE = 270; // and so does one that sweeps this far

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
export const wrap = (degrees) => degrees - 360 * Math.round(degrees / 360);
export const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
const ascending = (a, b) => (a < b ? [a, b] : [b, a]);
export const onMap = (map, { clientX, clientY }) =>
  new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM().inverse());
export const zoomOf = (map) => Math.log2(map.dataset.height / map.viewBox.baseVal.height);

class WorldDrag {
  constructor(start) {
    this.start = this.end = start;
  }

  moveTo(point) {
    this.end = point;
  }

  // East is counted on past 180, in both kinds of drag.
  get box() {
    const [west, east] = ascending(this.start.x, this.end.x);
    const [south, north] = ascending(...[this.start, this.end].map(({ y }) => clamp(-y, -90, 90)));
    return east - west >= 360 ? [-180, south, 180, north] : [west, south, east, north];
  }

  get path() {
    const [west, south, east, north] = this.box;
    return `M${wrap(west)} ${-north}h${east - west}V${-south}h${west - east}z`;
  }
}

class PolarDrag {
  constructor(start, pole, rim) {
    Object.assign(this, { start, end: start, pole, rim, swept: 0, overPole: false });
  }

  moveTo(point) {
    this.swept += wrap(this.longitude(point) - this.longitude(this.end));
    this.overPole ||= distanceFromPole(this.end, point) < NEAR_POLE;
    this.end = point;
  }

  longitude({ x, y }) {
    return (Math.atan2(x, this.pole * y) * 180) / Math.PI;
  }

  get sector() {
    const radius = ({ x, y }) => Math.min(Math.hypot(x, y), this.rim);
    const [inner, outer] = ascending(radius(this.start), radius(this.end));
    if (this.overPole || Math.abs(this.swept) >= AROUND_POLE) return [-180, 180, 0, outer];
    const first = this.longitude(this.start);
    return [...ascending(first, first + this.swept), inner, outer];
  }

  get box() {
    const [west, east, ...radii] = this.sector;
    const [south, north] = ascending(...radii.map((radius) => this.pole * (90 - radius)));
    return [west, south, east, north];
  }

  get path() {
    const [west, east, inner, outer] = this.sector;
    const arc = (radius) =>
      Array.from({ length: 91 }, (_, step) => {
        const angle = ((west + ((east - west) * step) / 90) * Math.PI) / 180;
        return `${radius * Math.sin(angle)} ${this.pole * radius * Math.cos(angle)}`;
      });
    return `M${[...arc(outer), ...(inner ? arc(inner).reverse() : [])].join(" ")}z`;
  }
}

function distanceFromPole(from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = clamp(-(from.x * dx + from.y * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(from.x + share * dx, from.y + share * dy);
}

function search([west, south, east, north], decimals) {
  const input = document.querySelector("input[name=bbox]");
  const longitude = (degrees) => (Math.abs(degrees) <= 180 ? degrees : wrap(degrees));
  const edges = [longitude(west), south, longitude(east), north];
  input.value = edges.map((degrees) => Number(degrees.toFixed(decimals)).toFixed(decimals)).join(",");
  input.dispatchEvent(new Event("change", { bubbles: true }));
}

export function draw(map, down) {
  const pole = Number(map.dataset.pole);
  const start = onMap(map, down);
  const drag = pole ? new PolarDrag(start, pole, map.dataset.height / 2) : new WorldDrag(start);
  const draft = map.querySelector("[data-map-draft]");
  const listening = new AbortController();
  const on = (type, listener) => document.addEventListener(type, listener, { signal: listening.signal });
  let moved = false;

  function cancel() {
    listening.abort();
    draft.removeAttribute("d");
  }

  on("pointermove", (move) => {
    if (!map.isConnected) return cancel();
    if (move.pointerId !== down.pointerId) return;
    moved ||= distance(move, down) >= SHORTEST_DRAG;
    drag.moveTo(onMap(map, move));
    if (moved) draft.setAttribute("d", drag.path);
  });
  on("pointerup", () => {
    listening.abort();
    if (moved) search(drag.box, zoomOf(map) < 3 ? 1 : 2);
  });
  on("pointercancel", cancel);
  on("keydown", ({ key }) => key === "Escape" && cancel());
  map.setPointerCapture(down.pointerId);
}
