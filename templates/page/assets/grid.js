// A sheet whose cells are requests, drawn as it stands.

import { byId, make } from "./dom.js";
import { signs } from "./outcome.js";

/** @import { Grid, Outcome } from "./api.js" */

/** @param {string} letters */
const indexOf = (letters) => [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;

/**
 * @param {number} index
 * @returns {string}
 */
const letterOf = (index) => (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/**
 * Returns, for each shown cell that lies in one of some ranges, that range's first cell and its size.
 * @param {string[] | null} ranges
 * @param {number[]} rows
 * @param {number} width
 */
function cellsIn(ranges, rows, width) {
  /** @type {Map<string, {first: string, rowSpan: number, colSpan: number}>} */
  const cells = new Map();
  for (const range of ranges ?? []) {
    const [, left, top, right, bottom] = /([A-Z]+)(\d+):([A-Z]+)(\d+)/.exec(range) ?? [];
    const within = rows.filter((row) => row >= Number(top) && row <= Number(bottom));
    const area = { first: left + within[0], rowSpan: within.length, colSpan: Math.min(indexOf(right) + 1, width) - indexOf(left) };
    for (const row of within) {
      for (let i = 0; i < area.colSpan; i++) cells.set(letterOf(indexOf(left) + i) + row, area);
    }
  }
  return cells;
}

/**
 * @param {Grid} grid
 * @param {(cell: string) => Node | undefined} markOf returns what stands in a request's cell in place of its text
 */
function tableOf(grid, markOf) {
  const rows = grid.rows ?? [];
  const numbers = rows.map(({ row }) => row);
  const letters = (rows[0]?.cells ?? []).map((_, i) => letterOf(i));
  const merges = cellsIn(grid.merges, numbers, letters.length);
  const requests = cellsIn(grid.requests, numbers, letters.length);
  const lines = rows.map(({ row, cells }) => make("tr", {}, make("th", { scope: "row" }, String(row)), ...cells.flatMap((text, i) => {
    const cell = letters[i] + row;
    const { first, rowSpan, colSpan } = merges.get(cell) ?? { first: cell, rowSpan: 1, colSpan: 1 };
    if (first !== cell) return [];
    const request = requests.get(cell);
    const mark = request && markOf(request.first);
    if (mark instanceof HTMLElement) mark.append(text);
    return make("td", { rowSpan, colSpan, className: request ? "request" : "" }, mark ?? text);
  })));
  const head = make("tr", {}, make("td", {}), ...letters.map((letter) => make("th", { scope: "col" }, letter)));
  return make("table", { className: "grid" }, make("thead", {}, head), make("tbody", {}, ...lines));
}

/**
 * @param {string} id of the element to fill
 * @param {Grid[]} grids
 * @param {Outcome[]} outcomes to mark in their cells
 * @param {(index: number) => void} [select]
 */
export function showGrids(id, grids, outcomes = [], select) {
  /** @type {Map<string, number>} */
  const inCell = new Map();
  outcomes.forEach((o, i) => {
    const key = `${o.sheet ?? grids[0]?.sheet}!${o.cell}`;
    if (o.cell && (!inCell.has(key) || o.clashes)) inCell.set(key, i);
  });
  byId(id).replaceChildren(...grids.flatMap((grid) => {
    const table = tableOf(grid, (cell) => {
      const index = inCell.get(`${grid.sheet}!${cell}`);
      if (index === undefined) return undefined;
      const { decision } = outcomes[index];
      // The table of requests reaches each by keyboard, so the cells stay out of the way.
      const button = make("button", { type: "button", tabIndex: -1, title: decision, onclick: () => select?.(index) }, `${signs[decision]} `);
      button.dataset.decision = decision;
      return button;
    });
    const name = grid.sheet && grids.length > 1 ? grid.sheet : "Your grid";
    const frame = make("div", { className: "frame", tabIndex: 0, role: "region", ariaLabel: name }, table);
    return [make("h2", {}, name), frame, grid.is_cut ? make("p", { className: "muted" }, "Only the beginning of the grid is shown; all of it is read.") : ""];
  }));
}
