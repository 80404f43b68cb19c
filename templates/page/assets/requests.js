// The table of requests. It draws a page at a time, so its speed does not depend on their number.

import { byId, figure, make } from "./dom.js";
import { isOffer, signs } from "./outcome.js";

/** @import { Outcome, Plan } from "./api.js" */

const pageSize = 100;
const search = byId("search", HTMLInputElement);
const filter = byId("filter", HTMLSelectElement);

/**
 * @param {Outcome} o
 * @param {() => void} select
 */
function rowOf(o, select) {
  /** @param {string | undefined} text */
  const aside = (text) => (text ? make("small", {}, text) : "");
  const row = make("tr", { onclick: select },
    make("td", {}, make("button", { type: "button", className: "link" }, o.id), aside(o.label)),
    make("td", {}, figure(o.weight)),
    make("td", {}, make("span", { className: "decision" }, `${signs[o.decision]} ${o.decision}`), aside(o.pin && `pinned: ${o.pin}`)),
    make("td", {}, o.reason ?? "", aside(o.placement && `At ${o.placement}`), o.nearest_free ? make("small", { className: isOffer(o) ? "offer" : "" }, `Nearest free: ${o.nearest_free}`) : ""));
  row.dataset.decision = o.decision;
  return row;
}

/**
 * @param {Plan} plan
 * @param {(index: number) => void} select
 */
export function showRequests({ outcomes, checked }, select) {
  const filters = checked ? ["Clashing", "Clear", "Open", "Skipped"] : ["Not chosen", "Chosen", "Skipped", "Pinned", "Changed"];
  const chosen = checked && outcomes.some((o) => o.decision === "Clashing") ? "Clashing" : filter.value;
  filter.replaceChildren(make("option", { value: "" }, "All"), ...filters.map((name) => make("option", { selected: name === chosen }, name)));
  byId("offers-note").hidden = !outcomes.some((o) => o.nearest_free);
  const texts = outcomes.map((o) => [o.id, o.label, o.reason, o.placement, o.nearest_free].join(" ").toLowerCase());
  /** @param {number} first */
  const draw = (first) => {
    const words = search.value.toLowerCase().split(/\s+/);
    const listed = [...outcomes.keys()].filter((i) => {
      const o = outcomes[i];
      return ["", o.decision, o.pin && "Pinned", o.change && "Changed"].includes(filter.value) && words.every((word) => texts[i].includes(word));
    });
    const page = listed.slice(first, first + pageSize);
    byId("rows").replaceChildren(...page.map((i) => rowOf(outcomes[i], () => select(i))));
    byId("shown").textContent = page.length > 0 ? `${figure(first + 1)} to ${figure(first + page.length)} of ${figure(listed.length)}` : "No request matches.";
    for (const [id, to] of /** @type {const} */ ([["previous", first - pageSize], ["next", first + pageSize]])) {
      byId(id).hidden = to < 0 || to >= listed.length;
      byId(id).onclick = () => {
        draw(to);
        byId("rows").querySelector("button")?.focus();
      };
    }
  };
  search.oninput = filter.onchange = () => draw(0);
  draw(0);
}

export function clearSearch() {
  search.value = filter.value = "";
}
