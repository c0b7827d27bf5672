// Drag and drop, and progress while the files are sent. The form also works without this.
const form = document.querySelector("[data-upload]");
const input = form.querySelector("input[type=file]");
const zone = form.querySelector(".drop");
const button = form.querySelector("button");
const progress = form.querySelector("[data-progress]");
const errors = form.querySelector("[data-errors]");

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function listFiles() {
  const size = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);
  const items = [...input.files].map((file) => element("li", `${file.name} (${size(file.size)})`));
  form.querySelector("[data-chosen]").replaceChildren(...items);
}

function setSending(sending) {
  button.disabled = sending;
  progress.hidden = !sending;
}

function showErrors(texts) {
  setSending(false);
  errors.replaceChildren(...texts.map((text) => element("p", text, "notice error")));
}

input.addEventListener("change", listFiles);
addEventListener("pageshow", () => setSending(false));
// The whole page takes the drop: a near miss would make the browser open the file instead.
addEventListener("dragover", (event) => {
  event.preventDefault();
  zone.classList.add("over");
});
addEventListener("dragleave", () => zone.classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  zone.classList.remove("over");
  const files = new DataTransfer();
  const byName = new Map([...input.files, ...event.dataTransfer.files].map((file) => [file.name, file]));
  byName.forEach((file) => files.items.add(file));
  input.files = files.files;
  listFiles();
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const request = new XMLHttpRequest();
  request.open("POST", form.action);
  request.setRequestHeader("HX-Request", "true");
  request.responseType = "document";
  request.upload.onprogress = ({ loaded, total }) => (progress.value = loaded / total);
  request.onerror = () => showErrors([gettext("The connection was lost. Your files are still chosen: try again.")]);
  request.onload = () => {
    if (request.status === 200) return location.assign(request.getResponseHeader("HX-Redirect") ?? request.responseURL);
    const found = [...(request.response?.querySelectorAll("[data-errors] p") ?? [])];
    const general = interpolate(gettext("The server did not take the files (status %s)."), [request.status]);
    showErrors(found.length ? found.map((each) => each.textContent) : [general]);
  };
  errors.replaceChildren();
  setSending(true);
  request.send(new FormData(form));
});
