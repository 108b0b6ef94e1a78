// Reading the time histogram by pointing at it, and dragging over it to set the time fields.

let drag = null;

function binAt(figure, event) {
  const periods = figure.dataset.periods.split(" ");
  const { left, width } = figure.querySelector(".bars").getBoundingClientRect();
  const bin = Math.floor(((event.clientX - left) / width) * periods.length);
  return Math.min(Math.max(bin, 0), periods.length - 1);
}

function show(figure, one, other) {
  const [first, last] = [Math.min(one, other), Math.max(one, other)];
  const periods = figure.dataset.periods.split(" ");
  const count = Number(figure.dataset.counts.split(" ")[first]).toLocaleString("en");
  const brush = figure.querySelector(".brush");
  brush.setAttribute("x", first);
  brush.setAttribute("width", last - first + 1);
  figure.querySelector(".reading").textContent =
    first === last ? `${periods[first]}: ${count}` : `${periods[first]} to ${periods[last]}`;
  return [periods[first], periods[last]];
}

document.addEventListener("pointerdown", (event) => {
  const bars = event.target.closest(".histogram .bars");
  if (!bars || event.button) return;
  const figure = bars.closest(".histogram");
  bars.setPointerCapture(event.pointerId);
  drag = { figure, from: binAt(figure, event) };
});

document.addEventListener("pointermove", (event) => {
  const figure = drag?.figure ?? event.target.closest(".histogram");
  if (!figure) return;
  const bin = binAt(figure, event);
  show(figure, drag?.from ?? bin, bin);
});

document.addEventListener("pointerup", (event) => {
  if (!drag) return;
  const form = document.querySelector("#search");
  const range = show(drag.figure, drag.from, binAt(drag.figure, event));
  [form.elements.start.value, form.elements.end.value] = range;
  drag = null;
  form.requestSubmit();
});

document.addEventListener("pointercancel", () => (drag = null));
