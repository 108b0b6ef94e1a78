// Suggestions under the search box, as an ARIA combobox. Each option is a link.

const box = () => document.querySelector("#q");
const list = () => document.querySelector("#suggestions");
let timer;
let request;

function close() {
  clearTimeout(timer);
  request?.abort();
  if (!list()) return;
  list().hidden = true;
  box().setAttribute("aria-expanded", "false");
  choose(null);
}

function choose(option) {
  list().querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  box().removeAttribute("aria-activedescendant");
  if (!option) return;
  option.setAttribute("aria-selected", "true");
  option.scrollIntoView({ block: "nearest" });
  box().setAttribute("aria-activedescendant", option.id);
}

async function suggest() {
  request = new AbortController();
  const search = new URLSearchParams(new FormData(box().form));
  try {
    const response = await fetch(`${box().dataset.suggest}?${search}`, { signal: request.signal });
    list().innerHTML = response.ok ? await response.text() : "";
  } catch {
    return; // overtaken by more typing, or offline; the box still searches
  }
  list().hidden = !list().children.length;
  box().setAttribute("aria-expanded", String(!list().hidden));
}

document.addEventListener("input", (event) => {
  if (event.target !== box()) return;
  clearTimeout(timer);
  request?.abort();
  choose(null);
  timer = setTimeout(suggest, 120);
});

document.addEventListener("keydown", (event) => {
  if (event.target !== box() || list().hidden) return;
  const options = [null, ...list().children];
  const chosen = list().querySelector("[aria-selected]");
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) choose(options.at((options.indexOf(chosen) + step) % options.length));
  else if (event.key === "Enter" && chosen) chosen.click();
  else if (event.key === "Escape") close();
  else return;
  event.preventDefault();
});

// Pressing on an option must not take focus from the box, which would close the list first.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest("#suggestions")) event.preventDefault();
});
document.addEventListener("focusout", (event) => event.target === box() && close());
document.addEventListener("submit", close, true);
