// The form is the one record of what the user has said. A role, an answer or a rule is written into it.

import { byId, make } from "./dom.js";

/** @import { Mapping, Reading } from "./api.js" */

export const form = byId("settings", HTMLFormElement);

/** @param {string} name */
export const field = (name) => /** @type {HTMLInputElement} */ (form.querySelector(`[name="${name}"]`));

/** @param {string} name */
export const takesSeveral = (name) => field(name).tagName === "TEXTAREA";

/** @param {string | number | boolean | string[] | undefined} value */
export const valuesOf = (value) => [value ?? []].flat().flatMap((text) => String(text).split(/\r?\n/)).filter((text) => text && text !== "none");

/** Returns the form as the fields of a request. */
export function settings() {
  const fields = new FormData();
  for (const [name, value] of new FormData(form)) {
    for (const line of String(value).split(/\r?\n/).filter(Boolean)) fields.append(name, line);
  }
  return fields;
}

/** @param {Mapping} mapping */
export function write(mapping) {
  for (const [name, value] of Object.entries(mapping)) {
    // The sheet that was only guessed is listed without its name.
    if (name === "sheet") field(name).replaceChildren(make("option", { value: String(value) }, String(value)));
    if (typeof value === "boolean") field(name).checked = value;
    else field(name).value = name === "header-row" && value === -1 ? "none" : [value].flat().join("\n");
  }
}

/** @type {string[]} */
let guessed = [];

/**
 * Writes every guess down, so that one change does not set off others.
 * @param {Reading} reading
 */
export function keepGuesses(reading) {
  guessed = [...guessed, ...Object.keys(reading.mapping).filter((name) => field(name).type === "checkbox" ? !field(name).checked : !field(name).value)];
  write(reading.mapping);
}

/**
 * Another sheet has other columns, so the guesses for this one go, and the settings that name columns.
 * @param {string[]} others
 */
export function forgetGuesses(others) {
  for (const name of [...guessed, ...others].filter((name) => name !== "sheet")) write({ [name]: field(name).type === "checkbox" ? false : "" });
  guessed = [];
}

/** Has the file read again. */
export const announce = () => form.dispatchEvent(new Event("change"));

export function clearSettings() {
  for (const control of form.querySelectorAll("input, textarea, select")) Object.assign(control, control.matches("[type=checkbox]") ? { checked: false } : { value: "" });
  field("sheet").replaceChildren();
  guessed = [];
}
