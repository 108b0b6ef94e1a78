// Adding to the basket without leaving the page, and showing what is in it already.
// Pages are the same for every visitor, so only this script can tell, from the cookie.

let adding = Promise.resolve();

function held() {
  const value = document.cookie.match(/(?:^|; )basket="?([^";]*)/)?.[1];
  return new Set(new URLSearchParams(value ?? "").getAll("id"));
}

function show() {
  const ids = held();
  document.getElementById("basket-count").textContent = ids.size || "";
  for (const button of document.querySelectorAll("button[form=basket-add]")) {
    button.textContent = ids.has(button.value) ? "✓ In the basket" : "Add to basket";
  }
  const adopt = document.getElementById("basket-adopt");
  if (adopt) adopt.hidden = new FormData(adopt.form).getAll("id").every((id) => ids.has(id));
}

document.addEventListener("submit", async (event) => {
  const { target: form, submitter: button } = event;
  // A second press, or one after a refusal, is sent as without a script and leads to the answer.
  if (form.getAttribute("id") !== "basket-add" || held().has(button.value) || button.dataset.failed) return;
  event.preventDefault();
  const body = new URLSearchParams({ id: button.value });
  // Each answer sets the whole cookie, so quick presses take turns.
  const send = () => fetch(button.formAction, { method: "POST", body, redirect: "manual" });
  await (adding = adding.then(send).catch(() => {}));
  show();
  if (!held().has(button.value)) {
    button.dataset.failed = "yes";
    form.requestSubmit(button);
  }
});

// A download is for the time and area that are typed, whether or not they were applied.
document.querySelector("form#basket")?.addEventListener("input", ({ currentTarget: form }) => {
  const typed = [...new FormData(form)].filter(([, value]) => value);
  for (const link of document.querySelectorAll("#downloads a")) link.search = new URLSearchParams(typed);
});

addEventListener("pageshow", show);
addEventListener("focus", show);
document.addEventListener("htmx:afterSettle", show);
