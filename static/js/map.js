// Moving and zooming the search map by drag, wheel, pinch and keys.
// A gesture only changes the viewBox; when it is over, the server draws the map for the new address.

import { SHORTEST_DRAG, clamp, distance, draw, onMap, wrap, zoomOf } from "./map-box.js";

const PAUSE = 250; // milliseconds without a gesture before the server is asked
const KEY_STEP = 1 / 6; // of the frame
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOMS = { "+": 1, "=": 1, "-": -1 };

const pointers = new Map(); // where on the screen each finger is
let waiting = null; // the timer that will ask the server
let drawNext = false; // "Draw on a map" was clicked, and the map is on its way

const mapOf = (event) => event.target.closest?.("svg[data-map]");
const drawButton = () => document.querySelector("[data-map-draw]");

// Zooms by some steps around a point of the map, and moves by a distance on it.
function reframe(map, { steps = 0, around, right = 0, down = 0 }) {
  const box = map.viewBox.baseVal;
  const whole = Number(map.dataset.height);
  const height = whole / 2 ** clamp(zoomOf(map) + steps, 0, map.dataset.closest);
  const ratio = height / box.height;
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const { x, y } = around ?? middle;
  const play = (whole - height) / 2;
  const across = x + (middle.x - x) * ratio + right;
  const left = (Number(map.dataset.pole) ? clamp(across, -play, play) : across) - height;
  const top = clamp(y + (middle.y - y) * ratio + down, -play, play) - height / 2;
  map.setAttribute("viewBox", [left, top, 2 * height, height].join(" "));
  const { style } = map.querySelector(".map-markers"); // they keep their size on the screen
  style.setProperty("--shrink", ratio * (style.getPropertyValue("--shrink") || 1));
  clearTimeout(waiting);
  waiting = setTimeout(() => ask(map), PAUSE);
}

function ask(map) {
  waiting = null;
  const link = document.querySelector("[data-map-here]");
  if (!link || !map.isConnected) return;
  if (pointers.size) return reframe(map, {});
  const box = map.viewBox.baseVal;
  const [x, y, pole] = [box.x + box.width / 2, box.y + box.height / 2, Number(map.dataset.pole)];
  const centre = pole
    ? [(Math.atan2(x, pole * y) * 180) / Math.PI, pole * (90 - Math.hypot(x, y))]
    : [wrap(x), -y];
  const address = new URL(link.href);
  address.searchParams.set("centre", centre.map((degrees) => degrees.toFixed(2)));
  address.searchParams.set("zoom", clamp(zoomOf(map), 0, map.dataset.closest).toFixed(2));
  link.href = address;
  link.click();
}

document.addEventListener("pointerdown", (down) => {
  const map = mapOf(down);
  if (!map || down.button !== 0) return;
  if (!down.shiftKey && drawButton()?.ariaPressed !== "true") pointers.set(down.pointerId, down);
  else if (down.isPrimary) draw(map, down);
});

document.addEventListener("pointermove", (move) => {
  const before = pointers.get(move.pointerId);
  const map = before && mapOf(move);
  if (!map) return;
  // Capturing any sooner would take the click from a station.
  if (!map.hasPointerCapture(move.pointerId) && distance(move, before) < SHORTEST_DRAG) return;
  map.setPointerCapture(move.pointerId);
  pointers.set(move.pointerId, move);
  const [from, to] = [onMap(map, before), onMap(map, move)];
  const other = [...pointers.values()].find(({ pointerId }) => pointerId !== move.pointerId);
  if (!other) return reframe(map, { right: from.x - to.x, down: from.y - to.y });
  const steps = Math.log2((distance(move, other) || 1) / (distance(before, other) || 1));
  reframe(map, { steps, around: onMap(map, other) });
});

for (const type of ["pointerup", "pointercancel"]) {
  document.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
}

document.addEventListener("dragstart", (event) => mapOf(event) && event.preventDefault());

function turnWheel(event) {
  const map = event.currentTarget;
  // With nothing further out to show, the wheel scrolls the page as usual.
  if (!event.deltaY || (event.deltaY > 0 && zoomOf(map) < 0.01 && !waiting)) return;
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 4 : 1);
  reframe(map, { steps: clamp(-pixels / 200, -1, 1), around: onMap(map, event) });
}

document.addEventListener("keydown", (event) => {
  const map = mapOf(event);
  const [move, steps] = [MOVES[event.key], ZOOMS[event.key]];
  if (!map || !(move || steps) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  map.focus();
  const { width, height } = map.viewBox.baseVal;
  reframe(map, move ? { right: move[0] * width * KEY_STEP, down: move[1] * height * KEY_STEP } : { steps });
});

document.addEventListener("click", (event) => {
  // A marker is gone after the swap, so the focus stays with the map.
  mapOf(event)?.focus({ preventScroll: true });
  drawNext = Boolean(event.target.closest("#toggle-map"));
  const button = event.target.closest("[data-map-draw]");
  if (button) button.ariaPressed = String(button.ariaPressed !== "true");
});

// An answer must not pull the map from under a gesture; the gesture's own answer will follow.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (waiting && detail.target.id === "search") detail.shouldSwap = false;
});

function prepare() {
  // On the document, this listener would slow the scrolling of the whole page.
  document.querySelector("svg[data-map]")?.addEventListener("wheel", turnWheel, { passive: false });
  if (drawNext) drawButton()?.setAttribute("aria-pressed", "true");
  drawNext = false;
}

prepare();
document.addEventListener("htmx:afterSwap", prepare);
