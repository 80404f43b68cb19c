// Every text reaches the page through these functions, as text and never as markup.

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [kind]
 * @returns {T}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`the page has no ${id}`);
  return /** @type {T} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * The type of a select is too much for the checker in make.
 * @param {string} ariaLabel
 * @param {HTMLOptionElement[]} options
 */
export function makeSelect(ariaLabel, options) {
  const select = Object.assign(document.createElement("select"), { ariaLabel });
  select.append(...options);
  return select;
}

/**
 * Fills a box with a title and the first items of a list, or hides it if there is no title.
 * @param {string} id
 * @param {string} title
 * @param {(Node | string)[]} items
 */
export function fillBox(id, title, items, most = 12) {
  const shown = items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
  byId(id).hidden = title === "";
  byId(id).replaceChildren(make("strong", {}, title), shown.length > 0 ? make("ul", {}, ...shown.map((item) => make("li", {}, item))) : "");
}

/**
 * Turns a message written for the command line into a sentence that names the page's settings.
 * @param {string} message
 */
export function sentence(message) {
  const text = message.replace(/--([a-z][a-z-]+)(?: (none|counts|free|any|all|[dmy]{3}|grid|scores|ranks)\b)?/g, (_, name, value) => `the setting “${name}${value ? `: ${value}` : ""}”`);
  return /^\S+\.\w+: /.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {string} id
 * @param {string[]} warnings
 */
export function showWarnings(id, warnings) {
  fillBox(id, warnings.length > 0 ? "Worth a look" : "", warnings.map(sentence));
}

/** @param {number} number */
export const figure = (number) => number.toLocaleString("en", { maximumFractionDigits: 9 });
