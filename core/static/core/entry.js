// The check sheet as a form. Only the server judges; this keeps the draft and shows its answers.
const form = document.querySelector("[data-entry]");
const find = (selector) => form.querySelector(selector);
const all = (selector, within = form) => [...within.querySelectorAll(selector)];
const summary = find("[data-summary]");
const submit = find("[data-submit]");
const options = all("[data-options] [name]");
const OFFLINE = gettext("There is no connection. Your draft is kept.");
const SIGNED_OUT = gettext("You are signed out, or the page is too old. Reload it: your draft is kept.");
let edition = 0; // answers about earlier ones are dropped
let timer;
let strays = []; // drafted readings whose line has left the sheet

const valueBox = (line) => line.querySelector("[data-key=value]");
const filled = () => all("[data-line]").filter((line) => valueBox(line).value.trim());
const cellsOf = (line) => Object.fromEntries(all("[data-key]", line).map((box) => [box.dataset.key, box.value]));
const readingOf = (line) => ({ parameter: line.dataset.parameter, transmitter: line.dataset.transmitter, ...cellsOf(line) });

function show(output, said) {
  const tone = said?.tone ?? "";
  const badge = Object.assign(document.createElement("span"), { className: `badge ${tone}`, textContent: said?.label });
  output.replaceChildren(...(said ? [badge, ` ${said.text ?? ""}`] : []));
  const line = output.closest(".line");
  if (line) line.className = `line ${tone === "plain" ? "" : tone}`;
}

function warn(text) {
  Object.assign(find("[data-warning]"), { textContent: text, hidden: false });
}

function keepDraft() {
  const readings = [...filled().map((line) => [line.dataset.line, cellsOf(line)]), ...strays];
  const draft = { readings, options: [...new FormData(form)].filter(([name]) => options.some((o) => o.name === name)), at: Date.now() };
  try {
    if (readings.length) localStorage.setItem(form.dataset.draft, JSON.stringify(draft));
    else localStorage.removeItem(form.dataset.draft);
  } catch {
    warn(gettext("This browser cannot keep a draft. Do not close or reload the page before you submit."));
  }
}

function forgetDraft() {
  try {
    localStorage.removeItem(form.dataset.draft);
  } catch {
    // Then none was kept.
  }
}

function storedDraft() {
  try {
    return JSON.parse(localStorage.getItem(form.dataset.draft));
  } catch {
    return null;
  }
}

function another(line) {
  const copy = line.cloneNode(true);
  const cells = cellsOf(line);
  all("[data-key]", copy).forEach((box) => (box.value = cells[box.dataset.key]));
  valueBox(copy).value = "";
  line.after(copy);
  return copy;
}

function restore(draft) {
  for (const [key, cells] of draft.readings) {
    const last = all("[data-line]").findLast((line) => line.dataset.line === key);
    if (!last) {
      strays.push([key, cells]);
      continue;
    }
    const line = valueBox(last).value ? another(last) : last;
    all("[data-key]", line).forEach((box) => (box.value = cells[box.dataset.key] ?? box.value));
  }
  for (const box of options) {
    const values = draft.options.filter(([name]) => name === box.name).map(([, value]) => value);
    if (box.type === "checkbox") box.checked = values.includes(box.value);
    else box.value = values[0] ?? box.value;
  }
  find("[data-restored] span").textContent = interpolate(gettext("This is your draft of %s."), [new Date(draft.at).toLocaleString("en-GB")]);
  find("[data-restored]").hidden = false;
  const lost = strays.map(([key, cells]) => `${key}: ${cells.value} ${cells.unit ?? ""}`);
  if (lost.length) warn(interpolate(gettext("The sheet has changed. These drafted readings have no line, and will not be sent: %s"), [lost.join("; ")]));
}

// Gives the response, or a `problem` in words and whether trying again may mend it.
async function send(address, lines) {
  const body = new FormData(form);
  body.set("readings", JSON.stringify(lines.map(readingOf)));
  try {
    const signal = AbortSignal.timeout(20000);
    const response = await fetch(address, { method: "POST", body, signal, headers: { "HX-Request": "true" } });
    if (response.redirected || response.status === 403) return { problem: SIGNED_OUT };
    if (response.status === 400) return { problem: (await response.json()).detail };
    if (!response.ok) return { problem: interpolate(gettext("The server did not answer (status %s). Your draft is kept."), [response.status]), passing: true };
    const next = response.headers.get("HX-Redirect");
    return next ? { next } : { verdicts: await response.json() };
  } catch {
    return { problem: OFFLINE, passing: true };
  }
}

async function judge() {
  const [mine, lines] = [edition, filled()];
  const { verdicts, problem, passing } = await send(form.dataset.try, lines);
  if (mine !== edition) return;
  const waiting = { label: gettext("verdict waiting") };
  lines.forEach((line, index) => show(line.querySelector("output"), verdicts?.readings[index] ?? waiting));
  show(summary, verdicts ?? { ...waiting, text: problem });
  if (passing) timer = setTimeout(judge, 3000);
}

// Any change can alter every verdict, so none that is shown outlives it.
function refresh() {
  edition += 1;
  clearTimeout(timer);
  const lines = filled();
  for (const line of all("[data-line]")) {
    const hasValue = lines.includes(line);
    show(line.querySelector("output"), hasValue ? { label: gettext("verdict waiting") } : null);
    line.querySelector("[data-another]").hidden = !hasValue;
  }
  show(summary, lines.length ? { label: gettext("verdict waiting") } : { label: gettext("nothing entered") });
  if (lines.length) timer = setTimeout(judge, 250);
}

form.addEventListener("input", ({ target }) => {
  if (target.matches("[data-find]")) {
    const words = target.value.toLowerCase().split(/\s+/);
    all("[data-line]").forEach((line) => (line.hidden = !words.every((word) => line.firstElementChild.textContent.toLowerCase().includes(word))));
  } else {
    keepDraft();
    refresh();
  }
});
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("keydown", ({ key, target }) => {
  const boxes = key === "Enter" && target.matches("[data-key=value]") ? all("[data-line]:not([hidden])").map(valueBox) : [];
  boxes[boxes.indexOf(target) + 1]?.focus();
});
form.addEventListener("click", ({ target }) => {
  if (target.matches("[data-another]")) {
    valueBox(another(target.closest(".line"))).focus();
    refresh();
  } else if (target.matches("[data-discard]") && confirm(gettext("Discard every reading of this draft?"))) {
    forgetDraft();
    location.reload();
  }
});
submit.addEventListener("click", async () => {
  if (!filled().length) return show(summary, { tone: "fail", label: gettext("not sent"), text: gettext("Enter at least one value.") });
  submit.disabled = true;
  const { next, problem } = await send(form.action, filled());
  submit.disabled = false;
  if (next) {
    forgetDraft();
    return location.assign(next);
  }
  edition += 1;
  clearTimeout(timer);
  show(summary, { tone: "fail", label: gettext("not sent"), text: problem });
});
addEventListener("online", refresh);
// Back from the result, or with the form open twice, this page no longer holds the draft.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
addEventListener("storage", ({ key }) => key === form.dataset.draft && warn(gettext("This form was changed in another tab. Reload it before you go on, or that draft is overwritten.")));

const draft = storedDraft();
if (draft) restore(draft);
refresh();
