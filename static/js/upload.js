// Dropping files onto a plain file input, and refusing too much before it is sent.

const zone = document.querySelector(".drop-zone");
const input = zone?.querySelector("input");

function objection(files) {
  if (files.length > Number(input.dataset.mostFiles)) return input.dataset.tooMany;
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  return bytes > Number(input.dataset.mostBytes) ? input.dataset.tooLarge : "";
}

function say(text, { refuse = false } = {}) {
  const status = zone.querySelector(".drop-status");
  status.textContent = text;
  status.classList.toggle("errorlist", refuse);
  input.setCustomValidity(refuse ? text : "");
}

function check() {
  const cause = objection([...input.files]);
  say(cause, { refuse: Boolean(cause) });
}

if (zone) {
  input.addEventListener("change", check);
  input.form.addEventListener("submit", () => say("Sending and reading…"));
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("dragging");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dragging"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("dragging");
    if ([...event.dataTransfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
      say("Put a folder into a zip or tar archive first.", { refuse: true });
    } else {
      input.files = event.dataTransfer.files;
      check();
    }
  });
}
