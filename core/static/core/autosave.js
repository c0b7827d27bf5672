// Keeps what is typed from being lost: says when a save fails, tries again, and warns on leaving.
const unsaved = new Set();

function say(form, text) {
  const status = form.querySelector("[role=status]");
  status.replaceChildren(status.querySelector("input"), text);
}

document.querySelectorAll("[data-autosave]").forEach((form) => {
  let typed = 0;
  let sent = 0;
  form.addEventListener("input", () => {
    typed += 1;
    unsaved.add(form);
    say(form, gettext("Saving…"));
  });
  form.addEventListener("htmx:beforeRequest", () => (sent = typed));
  // A session that has ended is answered with the sign-in page, which is no save.
  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    detail.shouldSwap &&= detail.xhr.responseURL === form.action;
  });
  form.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (!detail.successful || detail.xhr.responseURL !== form.action) {
      say(form, gettext("Not saved: there is no connection, or you are signed out. Trying again…"));
      setTimeout(() => form.requestSubmit(), 5000);
    } else if (sent === typed && !form.querySelector(".errorlist")) {
      unsaved.delete(form);
    }
  });
});

addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());
