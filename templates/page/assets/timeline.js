import { byId, make } from "./dom.js";

/** @import { Lane, Period, Plan } from "./api.js" */

const chooser = byId("period", HTMLSelectElement);

/**
 * @param {Plan} plan
 * @param {Period} period
 * @param {Lane} lane
 * @param {(index: number) => void} select
 */
function barsOf(plan, period, lane, select) {
  /** @param {number} seconds */
  const share = (seconds) => (100 * (Math.min(Math.max(seconds, period.start), period.end) - period.start)) / (period.end - period.start);
  return lane.bars.filter((bar) => bar.start < period.end && Math.max(bar.end, bar.start + 1) > period.start).map((bar) => {
    const { id, label, pin } = plan.outcomes[bar.outcome];
    const title = label ? `${id} ${label}` : id;
    // The table below reaches every request by keyboard, so the bars stay out of the way.
    const button = make("button", { type: "button", title, tabIndex: -1, className: pin ? "pinned" : "", onclick: () => select(bar.outcome) }, title);
    button.style.left = `${share(bar.start)}%`;
    button.style.width = `${share(bar.end) - share(bar.start)}%`;
    return button;
  });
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
  const draw = (index) => {
    chooser.selectedIndex = Math.min(Math.max(index, 0), periods.length - 1);
    const period = periods[chooser.selectedIndex];
    const hours = make("div", { className: "track" }, ...period.ticks.map((tick) => make("span", {}, tick)));
    const timeline = byId("timeline");
    timeline.style.setProperty("--ticks", String(period.ticks.length));
    timeline.replaceChildren(make("div", { className: "lane hours" }, make("b", {}, "Resource"), hours));
    for (const lane of plan.lanes ?? []) {
      const bars = barsOf(plan, period, lane, select);
      if (bars.length > 0) timeline.append(make("div", { className: "lane" }, make("b", {}, lane.name), make("div", { className: "track" }, ...bars)));
    }
  };
  const shown = chooser.value;
  chooser.replaceChildren(...periods.map((period) => make("option", {}, period.name)));
  chooser.onchange = () => draw(chooser.selectedIndex);
  byId("earlier").onclick = () => draw(chooser.selectedIndex - 1);
  byId("later").onclick = () => draw(chooser.selectedIndex + 1);
  byId("earlier").hidden = byId("later").hidden = periods.length === 1;
  draw(periods.findIndex((period) => period.name === shown));
}
