// Each rule as a sentence with blanks, and the setting that it stands for. The server lists the rules in the page.

import { byId } from "./dom.js";

/**
 * A blank is {column}, {resource}, {number}, {date}, {text:an example} or {one of:shown=meant|…}. In value, $0 is the first of them.
 * Where several rules of a setting fit a value, the first is shown. One without a group is not offered.
 * @typedef {{setting: string, group?: string, text: string, value: string}} Rule
 */

/** @type {{forms: Rule[], roles: [setting: string, name: string][]}} */
const { forms, roles } = JSON.parse(byId("rulebook").textContent ?? "{}");

/** What a column is called, by the setting of the rule that uses it. */
export const ruleRoles = Object.fromEntries(roles);

/** @type {Rule[]} */
const pins = [
  { setting: "must", group: "Requests", text: "The request {text:its ID} must go ahead.", value: "$0" },
  { setting: "never", group: "Requests", text: "The request {text:its ID} must not go ahead.", value: "$0" },
  { setting: "unpin", text: "The request {text:} has no pin, whatever the sheet says.", value: "$0" },
];

// The pins come first under their heading.
const pinsAt = forms.findIndex((rule) => rule.group === pins[0].group);

export const rulebook = [...forms.slice(0, pinsAt), ...pins, ...forms.slice(pinsAt)];
