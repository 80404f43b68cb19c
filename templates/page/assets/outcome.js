// How a request is named and marked, wherever it is shown.

/** @import { Outcome } from "./api.js" */

/** @type {Record<string, string>} */
export const signs = { Chosen: "✓", "Not chosen": "✕", Skipped: "–", Clear: "✓", Clashing: "⚠", Open: "?" };

/**
 * A request whose id is only its row or cell goes by its label.
 * @param {Outcome} o
 */
export function titleOf(o) {
  const isPlace = o.id.replace(/^.*!/, "") === (o.cell ?? String(o.rows?.[0]));
  return isPlace ? o.label || `${o.cell ? "Cell" : "Row"} ${o.id}` : [o.id, o.label].filter(Boolean).join(" ");
}

/** @param {Outcome} o */
export const changeOf = (o) => `${o.change}: ${titleOf(o)}${o.placement ? `, now at ${o.placement}` : ""}`;

/** @param {Outcome} o */
export const isOffer = (o) => o.nearest_free?.startsWith("None") === false;
