/**
 * @typedef {{sheet?: string, cell?: string, line?: number, message: string}} Notice
 * @typedef {Record<string, string | number | boolean | string[]>} Mapping
 * @typedef {Notice & {choices: {label: string, mapping: Mapping, preview?: string}[]}} Question
 * @typedef {{letter: string, header: string, roles: string[] | null}} Column
 * @typedef {{row: number, cells: string[]}} Row
 * @typedef {{sheet: string, rows: Row[] | null, merges: string[] | null, requests: string[] | null, is_cut: boolean}} Grid
 * @typedef {{sheet: string, sheets: string[] | null, header_row: number, rows: number, columns: Column[] | null, notes: string[] | null,
 *   mapping: Mapping, preview: Row[] | null}} Reading
 * @typedef {{error: string, faults?: Notice[], questions: Question[] | null, reading: Reading | null, grids: Grid[] | null,
 *   resources: string[] | null, objects: number, format: string, warnings: string[] | null}} Read
 * @typedef {{with: number, resource: string, when?: string}} Clash
 * @typedef {{id: string, label?: string, rows?: number[], sheet?: string, cell?: string, weight: number, decision: string, reason?: string,
 *   pin?: string, placement?: string, change?: string, nearest_free?: string, clashes?: Clash[]}} Outcome
 * @typedef {{outcome: number, start: number, end: number}} Bar
 * @typedef {{name: string, bars: Bar[]}} Lane
 * @typedef {{name: string, start: number, end: number, ticks: string[]}} Period
 * @typedef {{weight: number, bound: number, optimal: boolean, stop: string, quality: string, replanned: boolean, checked: boolean,
 *   has_resources: boolean, warnings: string[], outcomes: Outcome[], lanes: Lane[] | null, asked: Lane[] | null,
 *   periods: Period[] | null, grids: Grid[] | null}} Plan
 * @typedef {{verdict: string, changed: Outcome[] | null}} Price
 * @typedef {{name: string, kind: string, entries: {outcome: number, day?: string, time?: string, with?: string[]}[]}} OwnSheet
 * @typedef {{sheets: OwnSheet[] | null, dates: "" | "known" | "day" | "week"}} Handout
 */

/**
 * @param {string} path
 * @param {FormData | Record<string, string | File>} fields
 */
export async function post(path, fields) {
  const body = fields instanceof FormData ? fields : new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  const response = await fetch(path, { method: "POST", body }).catch(() => {
    throw new Error("The server cannot be reached. Check that it is running, and try again.");
  });
  if (!response.ok) {
    const failure = await response.json().catch(() => ({ error: `The server answered with status ${response.status}.` }));
    throw new Error(failure.error);
  }
  return response;
}

/**
 * Follows a solve, a line of JSON at a time, to its plan.
 * @param {Response} response
 * @param {(weight: number, bound: number) => void} onProgress
 * @returns {Promise<Plan>}
 */
export async function follow(response, onProgress) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let pending = ""; ; ) {
    const chunk = (await reader?.read())?.value;
    if (chunk === undefined) throw new Error("The connection ended before the plan came. Try again.");
    const lines = chunk.split("\n");
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? "";
    for (const event of lines.map((line) => JSON.parse(line))) {
      if (event.failure) throw new Error(event.failure.error);
      if (event.plan) return event.plan;
      onProgress(event.weight, event.bound);
    }
  }
}

/**
 * Saves a reply as a download, and returns the warnings that came with it.
 * @param {Response} response
 */
export async function save(response) {
  const [, encoded, quoted, bare] = /filename(?:\*=utf-8''(.*)|="(.*)"|=(.*))/.exec(response.headers.get("Content-Disposition") ?? "") ?? [];
  const link = document.createElement("a");
  link.download = encoded ? decodeURIComponent(encoded) : (quoted?.replace(/\\(.)/g, "$1") ?? bare ?? "plan");
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return response.headers.get("Packsheet-Warning")?.split(", ").map(decodeURIComponent) ?? [];
}
