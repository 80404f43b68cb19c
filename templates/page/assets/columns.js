// The first rows of a sheet, with the role of each column above it.

import { byId, make, makeSelect, sentence } from "./dom.js";
import { ruleRoles } from "./rulebook.js";
import { announce, field, forgetGuesses, keepGuesses, takesSeveral, valuesOf } from "./settings.js";

/** @import { Column, Notice, Reading } from "./api.js" */

/** @type {Record<string, string>} */
const roleNames = {
  "": "Not used", id: "ID", label: "Name", resource: "Resource", weight: "Weight", rank: "Rank", date: "Date",
  start: "Start", end: "End", duration: "Duration", "end-date": "End date", days: "Weekdays", earliest: "Earliest",
  latest: "Latest", scope: "Term or site", pin: "Pin", ...ruleRoles,
};

export const forgetRoles = () => forgetGuesses([...Object.keys(roleNames).filter(Boolean), "layout", "header-row", "no-guess"]);

/**
 * Returns what a setting calls a column: its header if that is enough, or else its letter.
 * @param {Column} column
 * @param {Column[]} columns
 */
export function nameOf(column, columns) {
  const isPlain = /^[^+*=\n]+$/.test(column.header) && columns.filter((other) => other.header.toLowerCase() === column.header.toLowerCase()).length === 1;
  return isPlain ? column.header : column.letter;
}

/**
 * @param {Reading} reading
 * @param {Column} column
 * @param {string} role
 */
function assign(reading, column, role) {
  const columns = reading.columns ?? [];
  const own = nameOf(column, columns);
  keepGuesses(reading);
  for (const old of (column.roles ?? []).filter((name) => name in roleNames)) {
    const given = valuesOf(field(old).value);
    const named = given.includes(own) ? given : columns.filter((c) => c.roles?.includes(old)).map((c) => nameOf(c, columns));
    field(old).value = (takesSeveral(old) && named.filter((name) => name !== own).join("\n")) || "none";
  }
  if (role) field(role).value = [...(takesSeveral(role) ? valuesOf(field(role).value) : []), own].join("\n");
  if (role === "weight" || role === "rank") field(role === "rank" ? "weight" : "rank").value = "";
  announce();
}

/**
 * @param {Reading} reading
 * @param {Column} column
 */
function heading(reading, column) {
  const title = column.header || `Column ${column.letter}`;
  const role = column.roles?.find((name) => name in roleNames) ?? "";
  const options = Object.entries(roleNames).map(([value, name]) => make("option", { value, selected: value === role }, value || role || !column.roles ? name : "In a rule"));
  const select = makeSelect(`Role of ${title}`, options);
  select.id = `role-${column.letter}`;
  // Keys pass over other roles on the way, and taking each would take it from its own column.
  let byKey = false;
  let pending = 0;
  const settle = () => {
    clearTimeout(pending);
    pending = 0;
    assign(reading, column, select.value);
  };
  select.addEventListener("keydown", () => (byKey = true));
  select.addEventListener("pointerdown", () => (byKey = false));
  select.addEventListener("blur", () => pending && settle());
  select.addEventListener("change", () => {
    clearTimeout(pending);
    if (byKey) pending = setTimeout(settle, 1200);
    else settle();
  });
  return make("th", { scope: "col", className: column.roles ? "" : "unused" }, select, title);
}

/**
 * @param {Reading} reading
 * @param {Notice[]} faults
 */
export function showPreview(reading, faults) {
  const columns = reading.columns ?? [];
  const rows = (reading.preview ?? []).map(({ row, cells }) =>
    make("tr", {}, make("th", { scope: "row" }, String(row)), ...columns.map((column, i) => {
      const fault = faults.find((f) => f.cell === column.letter + row && (f.sheet ?? "") === reading.sheet);
      if (!fault) return make("td", { className: column.roles ? "" : "unused" }, cells[i]);
      return make("td", { className: "fault" }, `⚠ ${cells[i]}`, make("small", {}, sentence(fault.message.replace(/^.*; (?=expected )/, ""))));
    })));
  const focused = document.activeElement?.id ?? "";
  const headings = make("tr", {}, make("th", { scope: "col" }, "Row"), ...columns.map((column) => heading(reading, column)));
  byId("preview").replaceChildren(make("thead", {}, headings), make("tbody", {}, ...rows));
  if (focused.startsWith("role-")) document.getElementById(focused)?.focus();
}
