// The step that shows a plan, or the clashes that a check has found.

import { showDetail } from "./detail.js";
import { byId, figure, fillBox, showWarnings } from "./dom.js";
import { showGrids } from "./grid.js";
import { changeOf } from "./outcome.js";
import { showRequests } from "./requests.js";
import { inRuleWords } from "./rules.js";
import { showTimeline } from "./timeline.js";

/** @import { Plan } from "./api.js" */

/**
 * @param {Plan} plan
 * @param {Plan | undefined} before
 */
function showChanges(plan, before) {
  const changes = plan.outcomes.filter((o) => o.change).map(changeOf);
  let title = changes.length > 0 ? "What changed" : "Nothing changed";
  if (before && before.weight !== plan.weight) title += `: the total went from ${figure(before.weight)} to ${figure(plan.weight)}`;
  fillBox("changes", plan.replanned ? title : "", changes);
}

/**
 * Returns the headline, and the sentences below it.
 * @param {Plan} plan
 */
function wordsFor(plan) {
  /** @param {string} decision */
  const count = (decision) => plan.outcomes.filter((o) => o.decision === decision).length;
  const all = figure(plan.outcomes.length - count("Skipped"));
  const skipped = count("Skipped") > 0 ? `Skipped: ${figure(count("Skipped"))}.` : "";
  const open = count("Open") > 0 ? `${figure(count("Open"))} leave their time or place open, so only a plan can tell whether they fit.` : "";
  if (plan.checked && count("Clashing") === 0) return [open ? "No clashes yet, but not everything has a place" : `No clashes among the ${all} requests`, open, skipped];
  if (plan.checked) return [`${figure(count("Clashing"))} of ${all} requests are in a clash`, "Nothing has been decided or moved.", open, skipped, "Select a request to see what it clashes with."];
  return [
    `${figure(count("Chosen"))} of ${all} requests go ahead`,
    `Their total weight is ${figure(plan.weight)}.`,
    plan.optimal ? "That is proven best: no plan has more." : `No plan can exceed ${figure(plan.bound)}${plan.weight > 0 ? `, so it is ${plan.quality}` : ""}.`,
    plan.stop === "interrupted" ? "The search was stopped early." : "",
    skipped,
    "Select a request to see why, and what it would take to force it in.",
  ];
}

/**
 * @param {Plan} plan
 * @param {Plan | undefined} before
 * @param {import("./detail.js").Steering} steering
 */
export function showPlan(plan, before, steering) {
  const [headline, ...sentences] = wordsFor(plan);
  byId("headline").textContent = headline;
  byId("quality").textContent = sentences.join(" ");
  byId("check-actions").hidden = !plan.checked;
  byId("plan-actions").hidden = plan.checked;
  byId("hand-out").hidden = !plan.has_resources;
  /** @param {number} index */
  const select = (index) => showDetail(plan, index, steering);
  showWarnings("plan-warnings", plan.warnings.map(inRuleWords));
  showChanges(plan, before);
  showGrids("plan-grids", plan.grids ?? [], plan.outcomes, select);
  showTimeline(plan, select);
  showRequests(plan, select);
}
