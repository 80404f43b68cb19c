// The plan by room and by person, to print or to download as calendars.

import { byId, figure, make } from "./dom.js";
import { titleOf } from "./outcome.js";

/** @import { Handout, Outcome, OwnSheet } from "./api.js" */

const kinds = byId("handout-kind", HTMLSelectElement);
const names = byId("handout-name", HTMLSelectElement);
const calendars = byId("calendars", HTMLFormElement);

/** So many lines are drawn on the screen. A print has them all. */
const mostLines = 600;

/**
 * @param {OwnSheet} sheet
 * @param {Outcome[]} outcomes
 * @param {number} most lines
 * @param {(() => void) | undefined} download
 */
function articleOf(sheet, outcomes, most, download) {
  const columns = Object.entries({
    Day: sheet.entries.map((e, i) => (i > 0 && e.day === sheet.entries[i - 1].day ? "" : e.day)),
    Time: sheet.entries.map((e) => e.time),
    Request: sheet.entries.map((e) => titleOf(outcomes[e.outcome])),
    With: sheet.entries.map((e) => e.with?.join(", ")),
  }).filter(([, texts]) => texts.some(Boolean));
  const head = make("tr", {}, ...columns.map(([name]) => make("th", { scope: "col", className: name.toLowerCase() }, name)));
  const body = make("tbody", {});
  sheet.entries.slice(0, most).forEach((_, i) => body.append(make("tr", {}, ...columns.map(([, texts]) => make("td", {}, texts[i] ?? "")))));
  const button = download ? make("button", { type: "button", onclick: download }, "Calendar (.ics)", make("span", { className: "unseen" }, ` of ${sheet.name}`)) : "";
  return make("article", {}, make("div", { className: "bar-above" }, make("h2", {}, sheet.name), button), make("table", {}, make("thead", {}, head), body));
}

/**
 * @param {Handout} handout
 * @param {Outcome[]} outcomes
 * @param {(fields: Record<string, string>) => void} download
 */
export function showHandout(handout, outcomes, download) {
  const sheets = handout.sheets ?? [];
  /** @param {Record<string, string>} fields */
  const withDates = (fields) => {
    const dates = [...new FormData(calendars)].map(([name, value]) => [name, String(value)]);
    if (calendars.reportValidity()) download({ ...Object.fromEntries(dates), ...fields });
  };
  /** @param {number} most lines */
  const draw = (most) => {
    const listed = sheets.filter((sheet, i) => sheet.kind === kinds.value && ["", String(i)].includes(names.value));
    const part = document.createDocumentFragment();
    let lines = 0;
    for (const sheet of listed) {
      const own = handout.dates ? () => withDates({ to: "ics", "calendar-of": sheet.name }) : undefined;
      if (lines < most) part.append(articleOf(sheet, outcomes, most - lines, own));
      lines += sheet.entries.length;
    }
    byId("sheets").replaceChildren(part);
    byId("sheets-note").textContent = lines > most ? `The first ${figure(most)} of ${figure(lines)} lines are shown. A print has them all.` : lines > 0 ? "" : "No request goes ahead.";
  };
  const listNames = () => {
    names.replaceChildren(make("option", { value: "" }, "All of them"));
    sheets.forEach((sheet, i) => sheet.kind === kinds.value && names.append(make("option", { value: String(i) }, sheet.name)));
    draw(mostLines);
  };
  kinds.replaceChildren(...[...new Set(sheets.map((sheet) => sheet.kind))].map((value) => make("option", { value }, `By ${value || "resource"}`)));
  kinds.onchange = listNames;
  names.onchange = window.onafterprint = () => draw(mostLines);
  window.onbeforeprint = () => byId("handout").hidden || draw(Infinity);
  calendars.hidden = handout.dates === "";
  for (const [id, isWanted] of Object.entries({ "first-day": ["day", "week"].includes(handout.dates), "last-day": handout.dates === "week" })) {
    const input = byId(id, HTMLInputElement);
    input.disabled = /** @type {HTMLElement} */ (input.parentElement).hidden = !isWanted;
  }
  calendars.onsubmit = (event) => {
    event.preventDefault();
    withDates({ to: /** @type {HTMLButtonElement} */ (event.submitter).value });
  };
  byId("handout-warnings").hidden = true;
  listNames();
}

byId("print").addEventListener("click", () => print());
