// Saves the draft as it is typed, and asks for emergency reasons only when the notice is short.
const form = document.querySelector("[data-draft]");
const saved = form.querySelector("[data-saved]");
let timer;
let isUnsaved = false;

async function save() {
  const typed = new URLSearchParams({ autosave: "" });
  for (const [name, value] of new FormData(form)) {
    if (typeof value === "string") typed.append(name, value);
  }
  const mine = timer;
  const answer = await fetch(location.pathname, { method: "POST", body: typed }).catch(() => null);
  if (mine !== timer) return;
  isUnsaved = answer?.status !== 204;
  saved.textContent = isUnsaved ? gettext("Not saved: there is no connection, or you are signed out. Trying again…") : gettext("Saved.");
  if (isUnsaved) timer = setTimeout(save, 5000);
}

form.addEventListener("input", ({ target }) => {
  if (target.type === "file" || target.type === "search") return;
  isUnsaved = true;
  saved.textContent = gettext("Saving…");
  clearTimeout(timer);
  timer = setTimeout(save, 800);
});
form.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) return event.preventDefault();
  clearTimeout(timer);
  isUnsaved = false;
});
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());

const firstDay = form.querySelector("[data-earliest]");
if (firstDay) {
  const reasons = form.elements.emergency_reasons.closest(".field");
  const follow = () => (reasons.hidden = !(firstDay.value && firstDay.value < firstDay.dataset.earliest));
  firstDay.addEventListener("input", follow);
  follow();
}
