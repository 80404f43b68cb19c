// The dialog for one request: why it fared as it did, and what it would take to change that.

import { byId, figure, fillBox, make, sentence } from "./dom.js";
import { changeOf, isOffer, titleOf } from "./outcome.js";

/** @import { Outcome, Plan, Price } from "./api.js" */

/**
 * @typedef {object} Steering
 * @property {(flag: string, id: string) => void} pin
 * @property {(id: string, signal: AbortSignal) => Promise<Price>} price
 * @property {(id: string) => void} accept takes the plan of the last price
 */

const dialog = byId("detail", HTMLDialogElement);
const buttons = Object.fromEntries([...dialog.querySelectorAll("button")].map((button) => [button.value, button]));
let pricing = new AbortController();

/**
 * @param {Outcome} o
 * @param {Steering} steering
 */
async function showPrice(o, steering) {
  const { signal } = pricing;
  fillBox("price", "Working out what it would take…", []);
  try {
    const { verdict, changed } = await steering.price(o.id, signal);
    if (signal.aborted) return;
    fillBox("price", "If it is forced in", (changed ?? []).map((other) => `${changeOf(other)} (weight ${figure(other.weight)})`), 50);
    byId("price").append(make("p", {}, verdict));
    buttons.accept.disabled = false;
  } catch (error) {
    if (!signal.aborted) fillBox("price", "It cannot be forced in. Pinning it would end like this:", [sentence(/** @type {Error} */ (error).message)]);
  }
}

/**
 * @param {Plan} plan
 * @param {number} index
 * @param {Steering} steering
 */
export function showDetail(plan, index, steering) {
  const o = plan.outcomes[index];
  const where = o.cell ? `cell ${o.cell}` : o.rows && `row ${o.rows.join(", ")}`;
  const facts = [o.decision, `weight ${figure(o.weight)}`, o.sheet, where, o.placement && `at ${o.placement}`];
  const blockers = (o.clashes ?? []).slice(0, 50).map((clash) => {
    const other = plan.outcomes[clash.with];
    const link = make("button", { type: "button", className: "link", onclick: () => showDetail(plan, clash.with, steering) }, titleOf(other));
    return make("li", {}, link, ` (weight ${figure(other.weight)}): ${[clash.resource, clash.when].filter(Boolean).join(", ")}`);
  });
  const body = byId("detail-body");
  byId("detail-title").textContent = titleOf(o);
  body.replaceChildren(make("p", { className: "muted" }, facts.filter(Boolean).join(" · ")), make("p", {}, o.reason ?? ""));
  if (blockers.length > 0) body.append(make("strong", {}, plan.checked ? "It clashes with" : "In its way"), make("ul", {}, ...blockers));
  if (o.nearest_free) {
    const caution = isOffer(o) ? "This offer stands alone: another request may be offered the same gap." : "";
    body.append(make("p", {}, make("strong", {}, "Nearest free: "), `${o.nearest_free}. `, make("small", {}, caution)));
  }

  const isRejected = o.decision === "Not chosen";
  const maySteer = isRejected || o.decision === "Chosen";
  const offered = { accept: isRejected, must: o.decision === "Chosen" && o.pin !== "must", never: maySteer && o.pin !== "never", unpin: maySteer && Boolean(o.pin) };
  for (const [value, isOffered] of Object.entries(offered)) buttons[value].hidden = !isOffered;
  buttons.accept.disabled = byId("price").hidden = true;
  pricing.abort();
  pricing = new AbortController();
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.open) return; // it has been opened again since
    pricing.abort();
    if (dialog.returnValue === "accept") steering.accept(o.id);
    else if (dialog.returnValue) steering.pin(dialog.returnValue, o.id);
  };
  if (dialog.open) buttons[""].focus();
  else dialog.showModal();
  if (isRejected) showPrice(o, steering);
}
