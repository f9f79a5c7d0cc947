// The timeline: the runs, by job or by initiator.
import { data } from "./data.js";
import { byId, dateAndTime, duration, html, inputById, svg, timeOfDay } from "./dom.js";
import { chosenJob, chosenTime, chosenView, firstTime, lastTime, standing } from "./night.js";
import { rowsByInitiator, rowsByJob } from "./rows.js";
import { Timescale } from "./timescale.js";

const labelWidth = 130;
const axisHeight = 34;
const pitch = 18;
const mostBars = 4000;

/** @param {number} time */
const dayOf = (time) => `${new Date(time * 1000).toUTCString().slice(0, 3)} ${dateAndTime(time).slice(5, 10)}`;

export class Gantt {
  constructor() {
    this.rowsBy = { job: rowsByJob(), initiator: rowsByInitiator() };
    // A deadline far beyond the night is of no interest here.
    this.deadlines = data.deadlines.filter(({ time }) => time >= firstTime && time <= lastTime + 86400).slice(0, mostBars);
    this.scale = new Timescale(this.deadlines.map(({ time }) => time));
    this.cursor = svg("line", { class: "cursor", y2: "100%" });
    /** @type {{job: number, element: SVGElement}[]} */
    this.marks = [];
    this.dragged = false;
    this.isWaitingToDraw = false;
    this.wireControls();
    this.wirePointer();
    chosenView.followers.push(() => this.draw());
    chosenTime.followers.push(() => this.showChoice());
    chosenJob.followers.push(() => this.showChoice());
    new ResizeObserver(() => this.drawSoon()).observe(byId("graph"));
  }

  wireControls() {
    const { scale } = this;
    const nights = scale.periods.filter(({ from, to }) => data.runs.some((run) => run.started >= from && run.started <= to));
    const list = inputById("period");
    list.hidden = nights.length < 2;
    list.append(...nights.map(({ from }, value) => html("option", { value }, `${dayOf(from)} from ${timeOfDay(from)}`)));
    /** @type {Record<string, () => void>} */
    const actions = {
      "+": () => scale.zoom(1.6, scale.width / 2),
      "-": () => scale.zoom(1 / 1.6, scale.width / 2),
      0: () => scale.show(0, scale.length),
      ArrowLeft: () => scale.pan(-scale.width / 5),
      ArrowRight: () => scale.pan(scale.width / 5),
    };
    const act = (/** @type {string} */ key) => {
      actions[key]();
      if (key === "0") list.value = "";
      this.draw();
    };
    for (const [id, key] of [["time-in", "+"], ["time-out", "-"], ["time-fit", "0"]]) byId(id).addEventListener("click", () => act(key));
    byId("gantt").addEventListener("keydown", ({ key, ctrlKey, metaKey }) => !ctrlKey && !metaKey && key in actions && act(key));
    byId("rows").addEventListener("change", () => this.draw());
    list.addEventListener("change", () => {
      if (list.value === "") return act("0");
      scale.showPeriod(nights[Number(list.value)]);
      return this.draw();
    });
  }

  wirePointer() {
    const frame = byId("gantt");
    frame.addEventListener("pointerdown", () => (this.dragged = false));
    frame.addEventListener("pointermove", ({ buttons, movementX }) => {
      this.dragged ||= buttons === 1 && Math.abs(movementX) > 2;
      if (buttons !== 1 || !this.dragged) return;
      this.scale.pan(-movementX);
      this.drawSoon();
    });
    frame.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.scale.zoom(Math.exp(-event.deltaY / 400), event.clientX - frame.getBoundingClientRect().x - labelWidth);
      this.drawSoon();
    }, { passive: false });
  }

  drawSoon() {
    if (!this.isWaitingToDraw) requestAnimationFrame(() => this.draw());
    this.isWaitingToDraw = true;
  }

  /** Those with something in sight. Of a large batch, only the chosen network and the critical path. */
  rowsShown() {
    const { scale } = this;
    const inSight = data.runs.filter((run) => scale.x(run.ended) >= 0 && scale.x(run.ready) <= scale.width);
    const view = data.views[chosenView.value];
    const jobs = new Set(view.overview ? [] : view.items);
    const isWanted = (/** @type {number} */ job) => Math.max(inSight.length, data.jobs.length) <= mostBars || jobs.has(job);
    const shown = new Set(inSight.filter((run) => run.critical || isWanted(run.job)).slice(0, mostBars));
    const dueInSight = new Set(this.deadlines.filter(({ time }) => scale.x(time) >= 0 && scale.x(time) <= scale.width).map(({ job }) => job));
    return this.rowsBy[inputById("rows").value === "job" ? "job" : "initiator"]
      .filter(({ job, runs }) => runs.some((run) => shown.has(run)) || (isWanted(job) && (runs.length === 0 || dueInSight.has(job))))
      .map((row) => ({ ...row, neverRuns: row.runs.length === 0, runs: row.runs.filter((run) => shown.has(run)) }));
  }

  draw() {
    this.isWaitingToDraw = false;
    const width = Math.max(byId("gantt").clientWidth - 16, 2 * labelWidth);
    this.scale.width = width - labelWidth - 8;
    const rows = this.rowsShown();
    const height = rows.length * pitch + 4;
    this.marks = [];
    const chart = svg("svg", { width, height, role: "img", "aria-label": "When each job ran" });
    // An inner SVG cuts off what is out of sight.
    const plot = svg("svg", { x: labelWidth - 2, width: this.scale.width + 10, height, viewBox: `-2 0 ${this.scale.width + 10} ${height}` }, ...this.drawGrid());
    rows.forEach(({ title, job, runs, neverRuns }, index) => {
      const top = index * pitch;
      chart.append(this.mark(job, svg("g", { class: "lane" }, svg("rect", { y: top, width, height: pitch }), svg("text", { x: 2, y: top + 13 }, title))));
      plot.append(...runs.map((run) => this.drawRun(run, top + 2, job < 0)));
      if (neverRuns) plot.append(svg("text", { class: "never", x: 2, y: top + 13 }, `never starts: ${standing(job, lastTime).state.replace("absent", "not submitted")}`));
    });
    plot.append(...this.drawDeadlines(rows), this.cursor);
    chart.append(plot);
    byId("gantt").replaceChildren(this.drawAxis(width), chart);
    this.showChoice();
  }

  drawGrid() {
    const { scale } = this;
    const lines = scale.ticks(56).map((time) => svg("line", { class: "tick", x1: scale.x(time), x2: scale.x(time), y2: "100%" }));
    const breaks = scale.periods.slice(1).map(({ from }, index) => {
      const x = scale.x(scale.periods[index].to);
      return svg("rect", { class: "idle", x, width: scale.x(from) - x, height: "100%" });
    });
    return [...breaks, ...lines];
  }

  /** @param {number} width */
  drawAxis(width) {
    /** Leaves out a label that would run into the one before. @type {(times: number[], y: number, text: (time: number) => string) => SVGElement[]} */
    const labels = (times, y, text) => {
      let free = 0;
      return times.flatMap((time) => {
        const [x, length] = [labelWidth + this.scale.x(time), text(time).length * 6.6];
        if (x < free || x + length > width) return [];
        free = x + length + 6;
        return [svg("text", { x, y }, text(time))];
      });
    };
    const ticks = this.scale.ticks(56);
    const days = [...this.scale.periodsShown().map(({ from }) => from), ...ticks.filter((time) => time % 86400 === 0)].sort((left, right) => left - right);
    // With many nights in sight, each has room for the day on which it begins.
    const starts = this.scale.periodsShown().length > 2 ? this.scale.periodsShown().map(({ from }) => from) : days;
    return svg("svg", { class: "axis", width, height: axisHeight }, ...labels(starts, 12, dayOf), ...labels(ticks, 28, timeOfDay));
  }

  /** On its job's row, or else across all rows. @param {{job: number}[]} rows */
  drawDeadlines(rows) {
    const tops = new Map(rows.map(({ job }, index) => [job, index * pitch]));
    return this.deadlines.filter(({ job }) => tops.has(job) || tops.has(-1)).map(({ job, time }) => {
      const [x, top] = [this.scale.x(time), tops.get(job)];
      return svg("line", { class: top === undefined ? "due across" : "due", x1: x, x2: x, y1: top ?? 0, y2: top === undefined ? "100%" : top + pitch },
        svg("title", {}, `${data.jobs[job].name} due ${dayOf(time)} ${timeOfDay(time)}`));
    });
  }

  /** @type {(run: import("./data.js").Run, top: number, needsName: boolean) => SVGElement} */
  drawRun({ job, ready, started, ended, completed, critical }, top, needsName) {
    const x = Math.max(this.scale.x(started), -8);
    const width = Math.max(Math.min(this.scale.x(ended), this.scale.width + 16) - x, 2);
    const { name } = data.jobs[job];
    const signs = (completed ? "" : "✕") + (critical ? "◆" : "");
    const label = [signs + (needsName ? name : duration(ended - started)), signs].find((text) => text.length * 6.4 + 4 < width) ?? "";
    const waited = ready < started ? `, after waiting ${duration(started - ready)}` : "";
    const element = svg("g", { class: `bar ${completed ? "completed" : "abended"}${critical ? " critical" : ""}` },
      svg("title", {}, `${name} ${dayOf(started)} ${timeOfDay(started)} to ${timeOfDay(ended)}${waited}`),
      svg("rect", { x, y: top, width, height: pitch - 5, rx: 2 }),
      svg("text", { x: Math.max(x, 0) + 3, y: top + 10 }, label));
    // A failure must show however short its bar is.
    if (!completed && !label) element.append(svg("text", { class: "outside", x: x + width + 2, y: top + 10 }, "✕"));
    const y = needsName ? top + pitch - 3 : top + 7;
    if (waited) element.append(svg("line", { class: "wait", x1: Math.max(this.scale.x(ready), -8), x2: x, y1: y, y2: y }));
    return this.mark(job, element);
  }

  /** Makes the element stand for the job, if there is one. @type {(job: number, element: SVGElement) => SVGElement} */
  mark(job, element) {
    if (job < 0) return element;
    element.addEventListener("click", () => this.dragged || chosenJob.set(job));
    this.marks.push({ job, element });
    return element;
  }

  showChoice() {
    for (const end of ["x1", "x2"]) this.cursor.setAttribute(end, String(this.scale.x(chosenTime.value)));
    for (const { job, element } of this.marks) element.classList.toggle("chosen", job === chosenJob.value);
  }
}
