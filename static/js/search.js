// The search page without reloads. Every control is a plain link or form field underneath.

const form = document.querySelector("#search");
const drawer = () => document.querySelector("#filters");
let toTop = false;
let drawerScroll = 0;

function setDrawer(open) {
  if (open === document.body.classList.contains("drawer-open")) return;
  document.body.classList.toggle("drawer-open", open);
  document.querySelector(open ? "#close-filters" : "#open-filters").focus();
}

form?.addEventListener("change", (event) => {
  // A craft of two missions has a box under each.
  if (event.target.type === "checkbox") {
    const { name, value, checked } = event.target;
    for (const box of form.querySelectorAll("[type=checkbox]")) {
      if (box.name === name && box.value === value) box.checked = checked;
    }
  }
  // Typed fields wait for Enter or their button; the map and the histogram fill them by script.
  if (event.target.matches("[type=checkbox], select") || !event.isTrusted && event.target.name === "bbox") {
    form.requestSubmit();
  }
});

form?.addEventListener("click", (event) => {
  if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const control = event.target.closest("[data-drawer]");
  if (control) {
    event.preventDefault();
    setDrawer(control.dataset.drawer === "open");
  }
  const link = event.target.closest("a[data-swap]");
  if (link) {
    event.preventDefault();
    toTop = link.dataset.swap === "top";
    const headers = { "X-Link": "1", ...(link.dataset.swap === "map" && { "X-Moves-Map": "1" }) };
    htmx.ajax("GET", link.getAttribute("href"), { source: form, target: form, headers });
  }
});

form?.addEventListener("htmx:configRequest", ({ detail }) => {
  // A link's address is the whole state, so the form's fields must not be added to it.
  if (!detail.headers["X-Link"]) return;
  delete detail.headers["X-Link"];
  for (const name of [...detail.formData.keys()]) detail.formData.delete(name);
});

form?.addEventListener("htmx:beforeSwap", () => {
  drawerScroll = drawer().scrollTop;
});

form?.addEventListener("htmx:afterSwap", (event) => {
  if (event.detail.target !== form) return;
  drawer().scrollTop = drawerScroll;
  const total = document.querySelector("#total");
  document.querySelector("#announcer").textContent = total.textContent;
  if (toTop || document.activeElement === document.body) total.focus({ preventScroll: true });
  if (toTop) window.scrollTo({ top: 0 });
  toTop = false;
});

form?.addEventListener("htmx:sendError", ({ detail }) => {
  if (detail.target === form) location.assign(detail.pathInfo.finalRequestPath);
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  setDrawer(false);
  document.querySelector(".menu[open]")?.removeAttribute("open");
});

document.addEventListener("click", (event) => {
  if (event.target === document.body) setDrawer(false); // the backdrop
  if (!event.target.closest(".menu")) document.querySelector(".menu[open]")?.removeAttribute("open");
});
