// The editors' comforts: rows that grow, suggestions, line numbers. The pages work without them.

const form = document.querySelector("form.editor");
const controls = (row) => [...row.querySelectorAll("input, select, textarea")];

// Rows are numbered by position, so a removed one stays in the form, empty and hidden.
function removeRow(row) {
  for (const control of controls(row)) control.value = "";
  row.hidden = row !== row.parentElement.lastElementChild;
  controls(row.parentElement.lastElementChild)[0].focus();
  form.dispatchEvent(new Event("input"));
}

function addRowAfter(last) {
  const row = last.cloneNode(true);
  const next = (text) => text.replace(/-(\d+)-/, (_, number) => `-${Number(number) + 1}-`);
  for (const errors of row.querySelectorAll(".errorlist")) errors.remove();
  for (const label of row.querySelectorAll("label")) label.htmlFor = next(label.htmlFor);
  for (const control of controls(row)) {
    Object.assign(control, { id: next(control.id), name: next(control.name), value: "" });
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  last.after(row);
}

let request;
async function suggest(input) {
  request?.abort();
  request = new AbortController();
  const address = `${input.dataset.suggest}&${new URLSearchParams({ q: input.value })}`;
  try {
    const response = await fetch(address, { signal: request.signal });
    input.list.innerHTML = response.ok && !response.redirected ? await response.text() : "";
  } catch {
    // overtaken by more typing, or offline
  }
}

function numberLines(source, gutter) {
  const found = new Set([...form.querySelectorAll("[data-line]")].map((b) => +b.dataset.line));
  const number = (_, at) => (found.has(at + 1) ? `<mark>${at + 1}</mark>` : at + 1);
  gutter.innerHTML = source.value.split("\n").map(number).join("\n");
  gutter.scrollTop = source.scrollTop;
}

function goToLine(source, line) {
  const lines = source.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  source.focus();
  source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  const height = parseFloat(getComputedStyle(source).lineHeight);
  source.scrollTo(0, line * height - source.clientHeight / 2);
}

if (form) {
  let unsaved = "unsaved" in form.dataset;
  const source = form.querySelector(".source textarea");

  form.addEventListener("input", ({ target }) => {
    unsaved = true;
    const row = target.closest(".rows.many > :last-child");
    if (row && target.value) addRowAfter(row);
    if (target.dataset.suggest) suggest(target);
  });
  form.addEventListener("focusin", ({ target }) => target.dataset.suggest && suggest(target));
  form.addEventListener("click", ({ target }) => {
    if ("remove" in target.dataset) removeRow(target.closest(".inputs"));
    if (target.dataset.line) goToLine(source, Number(target.dataset.line));
  });
  form.addEventListener("submit", () => (unsaved = false));
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  form.querySelector("[aria-invalid]")?.focus();

  if (source) {
    const gutter = form.querySelector(".gutter");
    source.addEventListener("scroll", () => (gutter.scrollTop = source.scrollTop));
    source.addEventListener("input", () => numberLines(source, gutter));
    form.addEventListener("htmx:afterRequest", () => numberLines(source, gutter));
    numberLines(source, gutter);
  }
}

document.querySelector("[data-all]")?.addEventListener("change", ({ target }) => {
  for (const box of target.form.querySelectorAll("[name=chosen]")) box.checked = target.checked;
});
