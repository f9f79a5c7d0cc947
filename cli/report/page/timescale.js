// Where each time stands on the timeline. Long idle hours, such as the days between nights, are drawn short.
import { data } from "./data.js";
import { firstTime, lastTime } from "./night.js";

const longestIdle = 4 * 3600;
const tickLengths = [1, 10, 60, 300, 600, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 604800];

/** @typedef {{from: number, to: number}} Period */

/**
 * The periods in which something runs, happens or is due.
 * @param {number[]} deadlines
 */
function busyPeriods(deadlines) {
  const moments = [firstTime, lastTime, ...deadlines, ...new Set(data.events.map(({ time }) => time))];
  const spans = [...data.runs.map((run) => ({ from: run.started, to: run.ended })), ...moments.map((time) => ({ from: time, to: time }))];
  /** @type {Period[]} */
  const periods = [];
  for (const span of spans.sort((left, right) => left.from - right.from)) {
    const last = periods.at(-1);
    if (last && span.from - last.to <= longestIdle) last.to = Math.max(last.to, span.to);
    else periods.push(span);
  }
  return periods;
}

/** A place counts seconds from the start, as a time does, but every break has the same length. */
export class Timescale {
  /** @param {number[]} deadlines */
  constructor(deadlines) {
    const periods = busyPeriods(deadlines);
    this.breakLength = Math.max(periods.reduce((sum, { from, to }) => sum + to - from, 0) / periods.length / 12, 1);
    let place = 0;
    this.periods = periods.map((period) => {
      const start = place;
      place += period.to - period.from + this.breakLength;
      return { ...period, start };
    });
    this.length = Math.max(place - this.breakLength, 1);
    // The places at the two edges of the drawing, and its width in pixels.
    this.left = 0;
    this.right = this.length;
    this.width = 1;
  }

  /** @param {number} time */
  place(time) {
    const index = Math.max(this.periods.findLastIndex(({ from }) => from <= time), 0);
    const [{ from, to, start }, next] = [this.periods[index], this.periods[index + 1]];
    return time > to && next ? start + to - from + (this.breakLength * (time - to)) / (next.from - to) : start + time - from;
  }

  /** @param {number} time */
  x(time) {
    return (this.width * (this.place(time) - this.left)) / (this.right - this.left);
  }

  /** It stays within the whole, and shows ten seconds at least. @type {(left: number, span: number) => void} */
  show(left, span) {
    const length = Math.min(Math.max(span, 10), this.length);
    this.left = Math.min(Math.max(left, 0), this.length - length);
    this.right = this.left + length;
  }

  /** @param {Period} period */
  showPeriod({ from, to }) {
    this.show(this.place(from), to - from);
  }

  /** What is at `x` stays there. @type {(factor: number, x: number) => void} */
  zoom(factor, x) {
    const span = this.right - this.left;
    const next = Math.max(span / factor, 10);
    this.show(this.left + ((span - next) * x) / this.width, next);
  }

  /** @param {number} pixels */
  pan(pixels) {
    const span = this.right - this.left;
    this.show(this.left + (span * pixels) / this.width, span);
  }

  /** The parts of the periods that are in sight. @returns {Period[]} */
  periodsShown() {
    return this.periods
      .map(({ from, to, start }) => ({ from: Math.max(from, Math.ceil(from + this.left - start)), to: Math.min(to, Math.floor(from + this.right - start)) }))
      .filter(({ from, to }) => from <= to);
  }

  /** Round times, at least so many pixels apart. @param {number} distance */
  ticks(distance) {
    const least = (distance * (this.right - this.left)) / this.width;
    const step = tickLengths.find((length) => length >= least) ?? Math.ceil(least / 86400) * 86400;
    return this.periodsShown().flatMap(({ from, to }) => {
      const first = Math.ceil(from / step) * step;
      return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, index) => first + index * step);
    });
  }
}
