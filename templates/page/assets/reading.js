// The step that shows how a sheet was read, and asks what it leaves open.

import { showPreview } from "./columns.js";
import { byId, figure, fillBox, make, sentence } from "./dom.js";
import { showGrids } from "./grid.js";
import { inRuleWords, showRules, withRules } from "./rules.js";
import { announce, field, write } from "./settings.js";

/** @import { Notice, Question, Read } from "./api.js" */

/** @param {Notice} notice */
const placed = (notice) => make("span", {}, notice.cell ? `Cell ${notice.cell}: ` : "", withRules(notice.message));

/** @param {Read} read */
function showFaults({ error, faults, questions, reading }) {
  const listed = faults ?? (error && !questions ? [{ message: error }] : []);
  fillBox("faults", listed.length > 0 ? "This needs your attention" : "", listed.map(placed));
  if (!reading && error.includes("--password")) {
    byId("more", HTMLDetailsElement).open = true;
    setTimeout(() => field("password").focus());
  }
}

const firstAnswer = () => /** @type {HTMLElement | null} */ (byId("questions").querySelector(".actions button"));

/** @param {Question[]} questions */
function showQuestions(questions) {
  const hadFocus = byId("questions").contains(document.activeElement);
  byId("questions").replaceChildren(...questions.map((question) => {
    const buttons = question.choices.map(({ label, mapping, preview }) => {
      const onclick = () => {
        write(mapping);
        announce();
      };
      return make("button", { type: "button", onclick }, sentence(label), make("small", {}, preview ?? ""));
    });
    return make("fieldset", { className: "box ask" }, make("legend", {}, placed(question)), make("div", { className: "actions" }, ...buttons));
  }));
  if (hadFocus) (firstAnswer() ?? byId("reading").querySelector("h1"))?.focus();
}

/**
 * @param {string} name of the file
 * @param {Read} read
 */
function summaryOf(name, { reading, grids, error, objects, format }) {
  if (!reading) return error ? name : `${name}: ${figure(objects)} objects, in the ${format} format.`;
  if (grids) return `${name}: a grid, in which each tinted cell is a request.`;
  return `${name}: ${figure(reading.rows)} rows ${reading.header_row > 0 ? `under the headers on row ${reading.header_row}` : "with no header"}. Change any role that is wrong.`;
}

/**
 * @param {string} name of the file
 * @param {Read} read
 */
export function showReading(name, read) {
  const { reading } = read;
  if (reading) {
    showPreview(reading, read.faults ?? []);
    const sheets = reading.sheets ?? [""];
    const isGiven = field("sheet").value !== "";
    // Naming a sheet would keep the reader from taking several as one list.
    const options = sheets.map((value) => make("option", { value: isGiven || value !== reading.sheet ? value : "", selected: value === reading.sheet }, value || "the only one"));
    field("sheet").replaceChildren(...options);
  }
  byId("reading-summary").textContent = summaryOf(name, read);
  byId("preview-frame").hidden = !reading;
  byId("as-list").hidden = !read.grids;
  byId("notes").replaceChildren(...(reading?.notes ?? []).map((note) => make("li", {}, sentence(inRuleWords(note)))));
  showGrids("reading-grids", read.grids ?? []);
  showRules(read);
  showFaults(read);
  showQuestions(read.questions ?? []);
  fillBox("reading-warnings", read.warnings?.length ? "Worth a look" : "", (read.warnings ?? []).map(withRules));
}

/** Takes the user to what keeps the sheet from being read, and reports whether there is anything. */
export function showsObstacle() {
  const first = firstAnswer() ?? (byId("faults").hidden ? null : byId("faults"));
  first?.focus();
  return first !== null;
}
