// The rules in force, and the sentence in which a new one is filled in.

import { nameOf } from "./columns.js";
import { byId, make, makeSelect, sentence } from "./dom.js";
import { rulebook } from "./rulebook.js";
import { announce, field, keepGuesses, takesSeveral, valuesOf } from "./settings.js";

/** @import { Column, Read, Reading } from "./api.js" */
/** @import { Rule } from "./rulebook.js" */

const editor = byId("new-rule", HTMLFormElement);
const chooser = byId("rule-kind", HTMLSelectElement);
const pins = ["must", "never", "unpin"];
const blankPattern = /\{([a-z ]+):?([^}]*)\}/g;

/** @type {Reading | null} */
let reading = null;
/** @type {string[]} */
let resources = [];

/** @param {Rule} rule */
const blanksOf = (rule) => [...rule.text.matchAll(blankPattern)].map(([, kind, detail]) => ({ kind, detail, options: detail.split("|").map((pair) => pair.split("=")) }));

/** @param {Rule} rule */
const outlineOf = (rule) => rule.text.replace(blankPattern, (_, kind, detail) => (kind === "one of" ? detail.split("=")[0] : `[${kind === "text" ? detail : kind}]`));

/**
 * Returns a rule's sentence with something in each blank.
 * @param {Rule} rule
 * @param {Node[]} fillings
 */
const filled = (rule, fillings) => rule.text.split(/\{[^}]*\}/).flatMap((text, i) => [text, fillings[i] ?? ""]);

/** @param {Column} column */
const titleOf = (column) => column.header || `Column ${column.letter}`;

/**
 * Returns what a setting's value puts in a rule's blanks, if it is one of that rule.
 * @param {Rule} rule
 * @param {string} value
 */
function parse(rule, value) {
  const blanks = blanksOf(rule);
  const pattern = rule.value.replace("+", "\\+").replace(/\$(\d)/g, (_, i) => {
    const { kind, options } = blanks[i];
    return `(?<b${i}>${kind === "one of" ? options.map(([, meant]) => meant).join("|") : kind === "number" ? "[\\d.]+" : ".+?"})`;
  });
  const found = new RegExp(`^${pattern}$`).exec(value)?.groups;
  const shown = blanks.map(({ kind, options }, i) => {
    const text = found?.[`b${i}`];
    if (kind === "one of") return options.find(([, meant]) => meant === text)?.[0];
    const column = reading?.columns?.find((c) => c.header.toLowerCase() === text?.toLowerCase()) ?? reading?.columns?.find((c) => c.letter === text);
    return kind === "column" ? column && titleOf(column) : text;
  });
  return shown.includes(undefined) ? undefined : shown.map((text) => make("b", {}, text ?? ""));
}

/** @param {string} setting */
const inForce = (setting) => valuesOf(field(setting).value || reading?.mapping[setting]).filter((value) => setting !== "buffer" || value !== "0");

/**
 * @param {string} setting
 * @param {string} value
 */
function remove(setting, value) {
  const left = inForce(setting).filter((other) => other !== value);
  if (reading && !field(setting).value) keepGuesses(reading);
  // An empty setting would be guessed again, or taken from an annotated copy.
  field(setting).value = left.join("\n") || (pins.includes(setting) ? "" : setting === "buffer" ? "0" : "none");
  chooser.focus();
  announce();
}

/**
 * @param {string} setting
 * @param {string} value
 */
function itemOf(setting, value) {
  const rule = rulebook.find((r) => r.setting === setting && parse(r, value));
  const text = make("span", {}, ...(rule ? filled(rule, parse(rule, value) ?? []) : [sentence(`${setting.replace("-", " ")}: ${value}`)]));
  return make("li", {}, text, make("button", { type: "button", className: "link", ariaLabel: `Remove: ${text.textContent}`, onclick: () => remove(setting, value) }, "Remove"));
}

/** @param {Record<string, string | number>} properties */
const input = (properties) => Object.assign(document.createElement("input"), { required: true }, properties);

/** @param {{kind: string, detail: string, options: string[][]}} blank */
function controlOf({ kind, detail, options }) {
  const columns = reading?.columns ?? [];
  switch (kind) {
    case "column": {
      const choices = columns.map((c) => make("option", { value: nameOf(c, columns) }, titleOf(c)));
      return Object.assign(makeSelect("Column", [make("option", { value: "" }, "which column?"), ...choices]), { required: true });
    }
    case "one of":
      return makeSelect(options.map(([shown]) => shown).join(" or "), options.map(([shown, value]) => make("option", { value }, shown)));
    case "number":
      return input({ type: "number", min: "0", step: "any", ariaLabel: "Number" });
    case "date":
      return input({ type: "date", ariaLabel: "Date" });
    case "resource": {
      const name = input({ placeholder: resources[0] ? `such as ${resources[0]}` : "name", ariaLabel: "Name of a room, person or thing" });
      name.setAttribute("list", "resource-names");
      return name;
    }
    default:
      return input({ placeholder: detail, ariaLabel: `Such as ${detail}`, size: detail.length + 2 });
  }
}

function showBlanks() {
  const rule = chooser.value === "" ? undefined : rulebook[Number(chooser.value)];
  const blanks = byId("rule-blanks");
  blanks.hidden = !rule;
  if (!rule) return blanks.replaceChildren();
  const controls = blanksOf(rule).map(controlOf);
  const names = make("datalist", { id: "resource-names" }, ...resources.map((value) => make("option", { value })));
  blanks.replaceChildren(...filled(rule, controls), " ", make("button", { id: "add-rule", className: "primary" }, "Add the rule"), names);
  editor.onsubmit = (event) => {
    event.preventDefault();
    const value = rule.value.replace(/\$(\d)/g, (_, i) => controls[i].value.trim());
    field(rule.setting).value = [...new Set([...(takesSeveral(rule.setting) ? inForce(rule.setting) : []), value])].join("\n");
    chooser.value = "";
    chooser.focus();
    showBlanks();
    announce();
  };
}

/** @param {string} setting */
const ruleFor = (setting) => rulebook.findIndex((rule) => rule.setting === setting);

/**
 * Turns a warning that names a rule's flag into one that names its sentence.
 * @param {string} warning
 */
export const inRuleWords = (warning) => warning.replace(/--([a-z-]+)( "[^"]*"| [A-Z]+\b\S*?(?=[,;]?(\s|$)))?/g,
  (flag, setting) => (ruleFor(setting) < 0 ? flag : `the rule “${outlineOf(rulebook[ruleFor(setting)]).slice(0, -1)}”`));

/**
 * Returns a warning with a button that begins the first rule that it names.
 * @param {string} warning
 */
export function withRules(warning) {
  const first = [...warning.matchAll(/--([a-z-]+)/g)].map(([, setting]) => ruleFor(setting)).find((at) => at >= 0) ?? -1;
  const onclick = () => {
    chooser.value = String(first);
    showBlanks();
    /** @type {HTMLElement} */ (byId("rule-blanks").querySelector("select, input")).focus();
  };
  return make("span", {}, `${sentence(inRuleWords(warning))} `, first < 0 ? "" : make("button", { type: "button", className: "link", onclick }, "Add it"));
}

/** @param {Read} read */
export function showRules(read) {
  reading = read.reading;
  resources = read.resources ?? resources;
  listRules();
}

/**
 * Makes a rule of a pin that was set on the plan, so that the next plan has it too.
 * @param {string} pin
 * @param {string} id
 */
export function keepPin(pin, id) {
  if (!reading) return; // only a sheet can be read with pins
  const undoesOwn = pin === "unpin" && pins.some((setting) => inForce(setting).includes(id));
  for (const setting of pins) field(setting).value = [...inForce(setting).filter((other) => other !== id), ...(setting === pin && !undoesOwn ? [id] : [])].join("\n");
  listRules();
}

function listRules() {
  const settings = [...new Set(rulebook.map((rule) => rule.setting))];
  const items = settings.flatMap((setting) => inForce(setting).map((value) => itemOf(setting, value)));
  // A rule that keeps the sheet from being read has to stay in view, to be removed.
  byId("rules-part").hidden = !reading && items.length === 0;
  byId("rules").replaceChildren(...items);
}

export function clearRules() {
  resources = [];
  chooser.value = "";
  showBlanks();
}

chooser.append(make("option", { value: "" }, "Add a rule…"));
for (const label of new Set(rulebook.flatMap((rule) => rule.group ?? []))) {
  chooser.append(make("optgroup", { label }, ...rulebook.flatMap((rule, i) => (rule.group === label ? make("option", { value: String(i) }, outlineOf(rule)) : []))));
}
chooser.addEventListener("change", showBlanks);
