// Takes the page from step to step.

import { follow, post, save } from "./api.js";
import { forgetRoles } from "./columns.js";
import { byId, figure, sentence, showWarnings } from "./dom.js";
import { showHandout } from "./handout.js";
import { showPlan } from "./plan.js";
import { showReading, showsObstacle } from "./reading.js";
import { clearSearch } from "./requests.js";
import { clearRules, inRuleWords, keepPin } from "./rules.js";
import { clearSettings, form, settings } from "./settings.js";

/** @import { Plan } from "./api.js" */

/** @type {{id: string, name: string} | undefined} */
let job;
/** @type {Plan | undefined} */
let plan;
/** The settings of the check that is shown. */
let checked = new FormData();
let step = "choose";
let turn = Promise.resolve();

const picker = byId("file", HTMLInputElement);
const steps = /** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-step]"));

/** @param {string} to */
function go(to) {
  /** @type {Record<string, unknown>} */
  const isOpen = { choose: true, reading: job, plan, handout: plan?.has_resources };
  for (const section of document.querySelectorAll("section")) section.hidden = section.id !== to;
  for (const button of steps) {
    button.disabled = to === "solving" || !isOpen[button.dataset.step ?? ""];
    if (button.dataset.step === "plan") button.textContent = plan?.checked && to !== "solving" ? "3. Clashes" : "3. Plan";
    button.ariaCurrent = button.dataset.step === (to === "solving" ? "plan" : to) ? "step" : null;
  }
  if (step !== to) byId(to).querySelector("h1")?.focus();
  step = to;
}

/**
 * Runs actions one after another, as the server wants for a file, and shows what fails.
 * @param {() => Promise<void>} action
 */
function attempt(action) {
  turn = turn.then(async () => {
    byId("error").hidden = true;
    document.body.ariaBusy = "true";
    await action().catch((/** @type {Error} */ error) => {
      Object.assign(byId("error"), { hidden: false, textContent: sentence(error.message) }).focus();
    });
    document.body.ariaBusy = null;
  });
}

/**
 * @param {string} route
 * @param {FormData | Record<string, string>} fields
 */
const ask = (route, fields = {}) => post(`jobs/${job?.id}/${route}`, fields);

/** Whatever is stopped reports any trouble itself. */
const stop = () => ask("stop").catch(() => {});

function forgetJob() {
  if (job) fetch(`jobs/${job.id}`, { method: "DELETE", keepalive: true }).catch(() => {}); // it expires anyway
  job = plan = undefined;
  go("choose");
}

/** @param {File} file */
async function upload(file) {
  const most = Number(picker.dataset.most);
  if (file.size > most) throw new Error(`${file.name} is larger than the ${figure(Math.round(most / 1e5) / 10)} MB that this server takes.`);
  forgetJob();
  clearSettings();
  clearRules();
  clearSearch();
  job = await (await post("jobs", { file })).json();
  await read();
  go("reading");
}

async function read() {
  showReading(job?.name ?? "", await (await ask("read", settings())).json());
}

/** @type {import("./detail.js").Steering} */
const steering = {
  pin: (flag, id) => attempt(async () => {
    await solve("repin", { [flag]: id });
    keepPin(flag, id);
  }),
  accept: (id) => attempt(async () => {
    present(await (await ask("accept")).json(), plan);
    keepPin("must", id);
  }),
  price: (id, signal) => new Promise((resolve, reject) => attempt(async () => {
    if (signal.aborted) return reject(signal.reason);
    let stopping;
    signal.onabort = () => (stopping = stop());
    await ask("price", { must: id }).then((reply) => reply.json()).then(resolve, reject);
    signal.onabort = null;
    await stopping; // or it might stop the next search instead
  })),
};

/**
 * @param {Plan} found
 * @param {Plan} [before]
 */
function present(found, before) {
  plan = found;
  showPlan(found, before, steering);
  go("plan");
  byId("headline").focus();
}

async function check() {
  checked = settings();
  present(await (await ask("check", checked)).json());
}

async function handOut() {
  showHandout(await (await ask("handout")).json(), plan?.outcomes ?? [], (fields) => attempt(async () => showWarnings("handout-warnings", await save(await ask("plan", fields)))));
  go("handout");
}

/**
 * @param {"solve" | "repin"} route
 * @param {FormData | Record<string, string>} fields
 */
async function solve(route, fields) {
  const from = step;
  byId("best").textContent = byId("bound").textContent = "…";
  go("solving");
  try {
    const found = await follow(await ask(route, fields), (weight, bound) => {
      byId("best").textContent = figure(weight);
      byId("bound").textContent = figure(bound);
    });
    present(found, route === "repin" ? plan : undefined);
  } catch (error) {
    go(from);
    throw error;
  }
}

/** @param {string} choice a route, a field and its value */
async function download(choice) {
  const [route, name, value] = choice.split(" ");
  const warnings = await save(await ask(route, { [name]: value }));
  showWarnings("plan-warnings", [...new Set([...(plan?.warnings ?? []), ...warnings])].map(inRuleWords));
}

picker.addEventListener("change", () => {
  const [file] = picker.files ?? [];
  picker.value = ""; // so that the same file, corrected, can be chosen again
  if (file) attempt(() => upload(file));
});
for (const kind of ["dragover", "dragleave", "drop"]) {
  addEventListener(kind, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", kind === "dragover");
    const file = /** @type {DragEvent} */ (event).dataTransfer?.files[0];
    if (kind === "drop" && file) attempt(() => upload(file));
  });
}
for (const button of document.querySelectorAll("[data-example]")) {
  const name = `${button.getAttribute("data-example")}.xlsx`;
  button.addEventListener("click", () => attempt(async () => upload(new File([await (await fetch(`templates/${name}`)).blob()], name))));
}
for (const button of steps) button.addEventListener("click", () => (button.dataset.step === "handout" ? attempt(handOut) : go(button.dataset.step ?? "")));

/**
 * A spreadsheet copies its cells as text with tabs between them.
 * @param {string} rows
 */
const uploadRows = (rows) => attempt(() => upload(new File([rows.replace(/\n?$/, "\n")], "pasted rows.tsv")));
byId("paste").addEventListener("submit", (event) => {
  event.preventDefault();
  uploadRows(byId("pasted", HTMLTextAreaElement).value);
});
addEventListener("paste", (event) => {
  const rows = event.clipboardData?.getData("text/plain") ?? "";
  if (step !== "choose" || !/\t.*\n./s.test(rows)) return;
  event.preventDefault();
  uploadRows(rows);
});

form.addEventListener("change", (event) => {
  if (event.target instanceof HTMLSelectElement && event.target.name === "sheet") forgetRoles();
  attempt(read);
});
form.addEventListener("reset", () => {
  clearSettings();
  attempt(read);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(async () => void (showsObstacle() || (await solve("solve", settings()))));
});
byId("check").addEventListener("click", () => attempt(async () => void (showsObstacle() || (await check()))));
byId("solve-checked").addEventListener("click", () => attempt(() => solve("solve", checked)));
byId("marked").addEventListener("click", () => attempt(async () => void (await save(await ask("marked?to=xlsx", checked)))));
byId("hand-out").addEventListener("click", () => attempt(handOut));
byId("stop").addEventListener("click", stop);
byId("download").addEventListener("click", () => attempt(() => download("plan to xlsx")));
byId("export").addEventListener("click", () => attempt(() => download(byId("export-as", HTMLSelectElement).value)));
addEventListener("pagehide", forgetJob);
go("choose");
