// Resources down and time across, a period at a time.

import { byId, figure, make } from "./dom.js";
import { signs, titleOf } from "./outcome.js";

/** @import { Bar, Lane, Period, Plan } from "./api.js" */

const chooser = byId("period", HTMLSelectElement);
const search = byId("lane-search", HTMLInputElement);
const showsRejected = byId("show-rejected", HTMLInputElement);

/** So much is drawn at once, which keeps the page quick. */
const mostBars = 2500;
const mostTiers = 6;

/**
 * Returns the plan's lanes, each resource's followed by that of the requests which only asked for it.
 * @param {Plan} plan
 */
function lanesOf(plan) {
  const placed = plan.lanes ?? [];
  const waiting = new Map((plan.checked || showsRejected.checked ? (plan.asked ?? []) : []).map((lane) => [lane.name, lane]));
  /** @param {Lane | undefined} lane */
  const resourceOf = (lane) => lane && (waiting.has(lane.name) ? lane.name : lane.name.replace(/ #\d+$/, ""));
  const lanes = placed.flatMap((lane, i) => {
    const asked = resourceOf(placed[i + 1]) === resourceOf(lane) ? undefined : waiting.get(resourceOf(lane) ?? "");
    if (asked) waiting.delete(asked.name);
    return [{ ...lane, isAsked: false }, ...(asked ? [{ ...asked, isAsked: true }] : [])];
  });
  return [...lanes, ...[...waiting.values()].map((lane) => ({ ...lane, isAsked: true }))];
}

/**
 * Puts bars that overlap one below another, and leaves out those for which there is no tier.
 * @param {Bar[]} bars in order of their starts
 */
function tiersOf(bars) {
  /** @type {Bar[][]} */
  const tiers = [];
  for (const bar of bars) {
    const free = tiers.find((tier) => tier[tier.length - 1].end <= bar.start);
    if (free) free.push(bar);
    else if (tiers.length < mostTiers) tiers.push([bar]);
  }
  return tiers;
}

/**
 * @param {Plan} plan
 * @param {Period} period
 * @param {Bar} bar
 * @param {(index: number) => void} select
 */
function buttonOf(plan, period, bar, select) {
  /** @param {number} seconds */
  const share = (seconds) => (100 * (Math.min(Math.max(seconds, period.start), period.end) - period.start)) / (period.end - period.start);
  const o = plan.outcomes[bar.outcome];
  const title = ["Not chosen", "Clashing"].includes(o.decision) ? `${signs[o.decision]} ${titleOf(o)}` : titleOf(o);
  // The table below reaches every request by keyboard, so the bars stay out of the way.
  const button = make("button", { type: "button", title, tabIndex: -1, className: o.pin === "must" ? "pinned" : "", onclick: () => select(bar.outcome) }, title);
  button.dataset.decision = o.decision;
  button.style.left = `${share(bar.start)}%`;
  button.style.width = `${share(bar.end) - share(bar.start)}%`;
  return button;
}

/**
 * @param {Plan} plan
 * @param {Period} period
 * @param {(index: number) => void} select
 */
function draw(plan, period, select) {
  const hours = make("div", { className: "track" }, ...period.ticks.map((tick) => make("span", {}, tick)));
  const rows = [make("div", { className: "lane hours" }, make("b", {}, "Resource"), hours)];
  let drawn = 0;
  let leftOut = 0;
  for (const lane of lanesOf(plan).filter(({ name }) => name.toLowerCase().includes(search.value.trim().toLowerCase()))) {
    const bars = lane.bars.filter((bar) => bar.start < period.end && Math.max(bar.end, bar.start + 1) > period.start);
    if (bars.length > 0 && drawn >= mostBars) leftOut++;
    if (bars.length === 0 || drawn >= mostBars) continue;
    const tiers = tiersOf(bars);
    const unseen = bars.length - tiers.flat().length;
    const aside = [lane.isAsked && !plan.checked && "rejected", unseen > 0 && `${figure(unseen)} more not shown`].filter(Boolean).join(", ");
    const tracks = tiers.map((tier) => make("div", { className: "track" }, ...tier.map((bar) => buttonOf(plan, period, bar, select))));
    rows.push(make("div", { className: "lane" }, make("b", {}, lane.name, make("small", {}, aside)), make("div", {}, ...tracks)));
    drawn += bars.length - unseen + tiers.length;
  }
  byId("timeline").style.setProperty("--ticks", String(period.ticks.length));
  byId("timeline").replaceChildren(...rows);
  let note = rows.length === 1 ? "Nothing is booked here." : "";
  if (leftOut > 0) note = `${figure(leftOut)} more rows are not shown; find a resource by its name.`;
  byId("timeline-note").textContent = note;
}

/**
 * @param {Plan} plan
 * @param {(index: number) => void} select
 */
export function showTimeline(plan, select) {
  const periods = plan.periods ?? [];
  byId("timeline-part").hidden = periods.length === 0;
  if (periods.length === 0) return;

  /** @param {number} index */
  const turnTo = (index) => {
    chooser.selectedIndex = Math.min(Math.max(index, 0), periods.length - 1);
    draw(plan, periods[chooser.selectedIndex], select);
  };
  const shown = chooser.value;
  chooser.replaceChildren(...periods.map((period) => make("option", {}, period.name)));
  chooser.onchange = search.oninput = showsRejected.onchange = () => turnTo(chooser.selectedIndex);
  byId("earlier").onclick = () => turnTo(chooser.selectedIndex - 1);
  byId("later").onclick = () => turnTo(chooser.selectedIndex + 1);
  byId("earlier").hidden = byId("later").hidden = periods.length === 1;
  byId("rejected-switch").hidden = plan.checked || !plan.asked;
  search.hidden = (plan.lanes ?? plan.asked ?? []).length <= 12;
  if (search.hidden) search.value = "";
  turnTo(periods.findIndex((period) => period.name === shown));
}
