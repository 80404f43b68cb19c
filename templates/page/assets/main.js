// Takes the page from step to step.

import { follow, post, save } from "./api.js";
import { byId, figure, sentence, showWarnings } from "./dom.js";
import { showPlan } from "./plan.js";
import { clearSettings, forgetRoles, form, settings, showReading } from "./reading.js";
import { clearSearch } from "./requests.js";

/** @type {{id: string, name: string} | undefined} */
let job;
/** @type {import("./api.js").Plan | undefined} */
let plan;
let step = "choose";
let turn = Promise.resolve();

const picker = byId("file", HTMLInputElement);
const steps = /** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-step]"));

/** @param {string} to */
function go(to) {
  for (const section of document.querySelectorAll("section")) section.hidden = section.id !== to;
  for (const button of steps) {
    button.disabled = to === "solving" || (button.dataset.step === "reading" && !job) || (button.dataset.step === "plan" && !plan);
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
  clearSearch();
  job = await (await post("jobs", { file })).json();
  await read();
  go("reading");
}

async function read() {
  showReading(job?.name ?? "", await (await post(`jobs/${job?.id}/read`, settings())).json());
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
    const found = await follow(await post(`jobs/${job?.id}/${route}`, fields), (weight, bound) => {
      byId("best").textContent = figure(weight);
      byId("bound").textContent = figure(bound);
    });
    showPlan(found, route === "repin" ? plan : undefined, (flag, id) => attempt(() => solve("repin", { [flag]: id })));
    plan = found;
    go("plan");
  } catch (error) {
    go(from);
    throw error;
  }
}

/** @param {string} choice a route, a field and its value */
async function download(choice) {
  const [route, name, value] = choice.split(" ");
  const warnings = await save(await post(`jobs/${job?.id}/${route}`, { [name]: value }));
  showWarnings("plan-warnings", [...new Set([...(plan?.warnings ?? []), ...warnings])]);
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
for (const button of steps) button.addEventListener("click", () => go(button.dataset.step ?? ""));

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
  attempt(async () => (byId("faults").hidden ? solve("solve", settings()) : byId("faults").focus()));
});
byId("stop").addEventListener("click", () => post(`jobs/${job?.id}/stop`, {}).catch(() => {})); // the solve reports any trouble
byId("download").addEventListener("click", () => attempt(() => download("plan to xlsx")));
byId("export").addEventListener("click", () => attempt(() => download(byId("export-as", HTMLSelectElement).value)));
addEventListener("pagehide", forgetJob);
go("choose");
