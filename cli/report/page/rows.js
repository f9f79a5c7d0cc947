// The two ways to put runs into the rows of the timeline.
import { data } from "./data.js";

/** @typedef {{title: string, job: number, runs: import("./data.js").Run[]}} Row `job` is -1 for an initiator. */

/**
 * Initiators are alike, so each run takes the first that is free.
 * @returns {Row[]}
 */
export function rowsByInitiator() {
  /** @type {Map<string, import("./data.js").Run[][]>} */
  const pools = new Map([...new Set(data.runs.map((run) => run.pool))].sort().map((pool) => [pool, []]));
  for (const run of data.runs) {
    const lanes = pools.get(run.pool) ?? [];
    const free = lanes.find((lane) => lane[lane.length - 1].ended <= run.started);
    if (free) free.push(run);
    else lanes.push([run]);
  }
  return [...pools].flatMap(([pool, lanes]) => lanes.map((runs, index) => ({ title: `${pool} ${index + 1}`, job: -1, runs })));
}

/**
 * In the order of their first starts, and then the jobs that never start.
 * @returns {Row[]}
 */
export function rowsByJob() {
  /** @type {Map<string, number>} */
  const namesakes = new Map();
  for (const { name } of data.jobs) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
  /** @type {Row[]} */
  const rows = data.jobs.map(({ name, group }, job) => ({ title: namesakes.get(name) === 1 ? name : `${group}.${name}`, job, runs: [] }));
  for (const run of data.runs) rows[run.job].runs.push(run);
  const start = (/** @type {Row} */ row) => row.runs[0]?.started ?? Number.MAX_SAFE_INTEGER;
  return rows.sort((left, right) => start(left) - start(right));
}
