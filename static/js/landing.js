// Copy buttons, the filter of the variables table, and unfolding what is folded away.

const CONFIRMATION_MS = 2000;

async function copy(button) {
  const source = document.getElementById(button.dataset.copy);
  let outcome = "Copied";
  try {
    await navigator.clipboard.writeText(source.textContent);
  } catch {
    // A page that is served without TLS has no clipboard.
    getSelection().selectAllChildren(source);
    outcome = "Selected: now copy it";
  }
  button.dataset.label ??= button.textContent;
  const status = document.getElementById("copy-status");
  button.textContent = status.textContent = outcome;
  setTimeout(() => {
    button.textContent = button.dataset.label;
    status.textContent = "";
  }, CONFIRMATION_MS);
}

function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

function filterVariables(input) {
  const rows = [...document.querySelector("table.variables").tBodies[0].rows];
  const count = document.getElementById("variables-count");
  const total = count.textContent;
  let texts;
  input.addEventListener("input", () => {
    texts ??= rows.map((row) => folded([...row.cells].map((cell) => cell.textContent).join(" ")));
    const words = folded(input.value).split(/\s+/).filter(Boolean);
    let shown = 0;
    rows.forEach((row, index) => {
      const matches = words.every((word) => texts[index].includes(word));
      if (row.hidden === matches) row.hidden = !matches;
      shown += matches;
    });
    count.textContent = words.length ? `${shown.toLocaleString("en")} of ${total}` : total;
    document.getElementById("variables-none").hidden = shown > 0;
  });
}

function unclip(text) {
  text.classList.remove("clipped");
  text.nextElementSibling.remove();
}

function openMetadata() {
  document.querySelector("#metadata details").open = true;
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-copy]");
  if (button) copy(button);
  if (target.matches("[data-unclip]")) {
    const text = target.previousElementSibling;
    unclip(text);
    text.tabIndex = -1;
    text.focus({ preventScroll: true });
  }
  if (target.closest('a[href="#metadata"]')) openMetadata();
});

// The keyboard must not reach a link that cannot be seen.
document.addEventListener("focusin", ({ target }) => {
  const text = target.closest(".clipped");
  if (text && target.matches(":focus-visible")) unclip(text);
});

addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll("details.more:not([open]), details.fold:not([open])");
  closed.forEach((details) => (details.open = true));
  addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)), { once: true });
});

if (location.hash === "#metadata") openMetadata();
const filter = document.getElementById("variables-filter");
if (filter) filterVariables(filter);
