import { byId, figure, fillBox, make, showWarnings } from "./dom.js";
import { showRequests } from "./requests.js";
import { showTimeline } from "./timeline.js";

/** @import { Outcome, Plan } from "./api.js" */

const dialog = byId("detail", HTMLDialogElement);

/** @param {Outcome} o */
const titleOf = (o) => (o.label ? `${o.id} ${o.label}` : o.id);

/**
 * @param {Plan} plan
 * @param {number} index
 * @param {(flag: string, id: string) => void} pin
 */
function showDetail(plan, index, pin) {
  const o = plan.outcomes[index];
  const facts = [o.decision, `weight ${figure(o.weight)}`, o.rows && `row ${o.rows.join(", ")}`, o.placement && `at ${o.placement}`];
  const blockers = (o.clashes ?? []).slice(0, 50).map((clash) => {
    const other = plan.outcomes[clash.with];
    const link = make("button", { type: "button", className: "link", onclick: () => showDetail(plan, clash.with, pin) }, titleOf(other));
    return make("li", {}, link, ` (weight ${figure(other.weight)}): ${[clash.resource, clash.when].filter(Boolean).join(", ")}`);
  });
  byId("detail-title").textContent = titleOf(o);
  byId("detail-body").replaceChildren(make("p", { className: "muted" }, facts.filter(Boolean).join(" · ")), make("p", {}, o.reason));
  if (blockers.length > 0) byId("detail-body").append(make("strong", {}, "In its way"), make("ul", {}, ...blockers));
  for (const button of dialog.querySelectorAll("form button")) {
    const { value } = /** @type {HTMLButtonElement} */ (button);
    button.toggleAttribute("hidden", value !== "" && (o.decision === "Skipped" || value === (o.pin ?? "unpin")));
    if (value === "must") button.textContent = o.decision === "Chosen" ? "Keep it in" : "Force it in";
  }
  dialog.returnValue = "";
  dialog.onclose = () => dialog.returnValue && pin(dialog.returnValue, o.id);
  if (dialog.open) /** @type {HTMLElement} */ (dialog.querySelector("[autofocus]")).focus();
  else dialog.showModal();
}

/**
 * @param {Plan} plan
 * @param {Plan | undefined} before
 */
function showChanges(plan, before) {
  const changes = plan.outcomes.filter((o) => o.change).map((o) => `${o.change}: ${titleOf(o)}${o.placement ? `, now at ${o.placement}` : ""}`);
  let title = changes.length > 0 ? "What changed" : "Nothing changed";
  if (before && before.weight !== plan.weight) title += `: the total went from ${figure(before.weight)} to ${figure(plan.weight)}`;
  fillBox("changes", plan.replanned ? title : "", changes);
}

/**
 * @param {Plan} plan
 * @param {Plan | undefined} before
 * @param {(flag: string, id: string) => void} pin
 */
export function showPlan(plan, before, pin) {
  /** @param {string} decision */
  const count = (decision) => plan.outcomes.filter((o) => o.decision === decision).length;
  byId("headline").textContent = `${figure(count("Chosen"))} of ${figure(count("Chosen") + count("Not chosen"))} requests go ahead`;
  byId("quality").textContent = [
    `Their total weight is ${figure(plan.weight)}.`,
    plan.optimal ? "That is proven best: no plan has more." : `No plan can exceed ${figure(plan.bound)}${plan.weight > 0 ? `, so it is ${plan.quality}` : ""}.`,
    plan.stop === "interrupted" ? "The search was stopped early." : "",
    count("Skipped") > 0 ? `Skipped: ${figure(count("Skipped"))}.` : "",
    "Select a request to see why, or to pin it.",
  ].join(" ");
  /** @param {number} index */
  const select = (index) => showDetail(plan, index, pin);
  showWarnings("plan-warnings", plan.warnings);
  showChanges(plan, before);
  showTimeline(plan, select);
  showRequests(plan.outcomes, select);
}
