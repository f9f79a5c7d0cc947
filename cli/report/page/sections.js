// The parts of the page that do not follow the clock.
import { data } from "./data.js";
import { byId, counted, dateAndTime, duration, html, inputById, paged, table } from "./dom.js";
import { criticalJobs, firstTime, jobLink, jobLinks, lastTime, members, standing } from "./night.js";

/** @param {number} share Only none and all are 0% and 100%. */
const percent = (share) => (share % 1 === 0 ? `${100 * share}%` : `${Math.min(Math.max(100 * share, 0.1), 99.9).toFixed(1)}%`);
/** @param {?string} time */
const isWithinFirstDay = (time) => time !== null && Date.parse(`${time}Z`) / 1000 < firstTime + 24 * 3600;
/** @param {?string} time It has its date, unless it and the whole night lie within 24 hours of the start. */
function minuteOf(time) {
  if (time === null) return "never";
  const oneDay = isWithinFirstDay(time) && isWithinFirstDay(data.forecast?.end.p99 ?? null);
  return time.slice(oneDay ? 11 : 0, 16).replace("T", " ");
}
/** @type {(length: number, text: string) => HTMLElement} */
const meter = (length, text) => html("span", {}, html("span", { class: "meter", style: `width: ${12 * length}rem` }), text);

export function showFacts() {
  const facts = {
    Jobs: `${data.jobs.length.toLocaleString("en")} in ${counted([...members.keys()].filter(Boolean).length, "network")}`,
    From: dateAndTime(firstTime),
    [data.forecast ? "To, in the run shown" : "To"]: `${dateAndTime(lastTime)} (${duration(lastTime - firstTime)})`,
    ...(data.now > firstTime && data.now < lastTime ? { "Foreseen from": dateAndTime(data.now) } : {}),
    Check: data.findings.length > 0 ? counted(data.findings.length, "finding") : "no findings",
    Verify: data.proof,
  };
  byId("facts").append(...Object.entries(facts).map(([term, text]) => html("div", {}, html("dt", {}, term), html("dd", {}, text))));
  if (criticalJobs.size > 0) byId("critical").append("Critical path: ", ...jobLinks([...criticalJobs], " → ", 40));
  byId("assumed").append(...data.assumed.map(({ rule, claim }) => html("li", {}, `${rule}: ${claim}`)));
}

export function showTroubles() {
  const kinds = {
    "Abended or rejected": ["abended", "rejected"],
    "Left waiting": ["held", "ready", "running"],
    "Never submitted": ["absent"],
  };
  for (const [term, states] of Object.entries(kinds)) {
    const jobs = [...data.jobs.keys()].filter((job) => states.includes(standing(job, lastTime).state));
    if (jobs.length > 0) byId("troubles").append(html("div", {}, html("dt", {}, term), html("dd", {}, ...jobLinks(jobs, " ", 8))));
  }
}

/** @param {import("./data.js").Finding} finding */
function drawFinding({ rule, severity, file, line, column, width, card, message, detail, help }) {
  const [start, end] = [column - 1, column - 1 + width];
  const marked = html("pre", {}, card.slice(0, start), html("mark", {}, card.slice(start, end)), card.slice(end));
  return html("div", { class: `finding ${severity}` },
    html("p", {}, html("b", {}, `${severity}: `), message),
    html("p", { class: "source" }, `${file}:${line}:${column} · ${rule}`),
    card ? marked : "",
    ...[detail, help && `Help: ${help}`].map((text) => (text ? html("p", {}, text) : "")));
}

export function showFindings() {
  /** @type {Record<string, string>} */
  const proofs = {
    proved: "Proved: no mix of abends and timings has a fault.",
    refuted: `Refuted: ${counted(data.faults, "fault")}. The first root causes:`,
    unknown: `Time ran out, with ${counted(data.faults, "fault")} found. djc verify can take longer.`,
  };
  byId("findings").append(
    html("h3", {}, "check"),
    data.findings.length > 0 ? paged(html("div"), data.findings, 20, drawFinding) : "No findings.",
    html("h3", {}, "verify"),
    proofs[data.proof] ?? `It was ${data.proof}.`,
    ...data.stories.map(({ property, message, story }) =>
      html("div", { class: "finding error" }, html("p", {}, html("b", {}, `${property}: `), message), story.length > 0 ? html("pre", {}, story.join("\n")) : "")),
  );
}

export function showForecast() {
  const { forecast } = data;
  byId("forecast").hidden = byId("forecast-link").hidden = forecast === null;
  if (forecast === null) return;
  const { runs, jobs, end, histogram } = forecast;
  const tallest = Math.max(...histogram.map((bar) => bar.runs));
  const deadlines = table(["Job", "Due", "On time", "50% by", "90% by", "99% by"], jobs.filter((job) => job.deadline), 20, (job) => [
    job.name, minuteOf(job.deadline), html("b", {}, `${percent(job.p_on_time ?? 0)} ± ${Math.max(100 * (job.margin_of_error ?? 0), 0.1).toFixed(1)}`),
    ...Object.values(job.end).map(minuteOf),
  ]);
  const critical = table(["Job", "On the critical path", "Slack", "Latest safe start"], [...jobs].sort((left, right) => right.p_critical - left.p_critical), 10, (job) => [
    job.name, meter(job.p_critical / 2, percent(job.p_critical)), job.slack_seconds === null ? "" : duration(job.slack_seconds), minuteOf(job.latest_start),
  ]);
  const ends = table(["From", "Runs"], histogram, 20, (bar) => [minuteOf(bar.from) + bar.from.slice(16).replace(":00", ""), meter(bar.runs / tallest, percent(bar.runs / runs))]);
  byId("forecast").append(
    `Of ${counted(runs, "run")}, half end by ${minuteOf(end.p50)}, 90% by ${minuteOf(end.p90)} and 99% by ${minuteOf(end.p99)}.`,
    forecast.p_finished < 1 ? ` ${percent(1 - forecast.p_finished)} end with a job abended, rejected or left waiting.` : "",
    forecast.refused_runs > 0 ? ` In ${counted(forecast.refused_runs, "run")} a statement was refused.` : "",
    html("div", { class: "odds" }, html("div", {}, html("h3", {}, "Deadlines"), deadlines, html("h3", {}, "Jobs"), critical), html("div", {}, html("h3", {}, "The last job ends"), ends)),
  );
}

export function showLog() {
  const wanted = inputById("filter").value.trim().toLowerCase();
  const events = data.events.filter(({ id, name, net, text }) => !wanted || `${id} ${name} ${net} ${text}`.toLowerCase().includes(wanted));
  byId("lines").replaceChildren(
    table(["Time", "Number", "Name", "Network", "Event", "Rule"], events, 300, ({ time, id, job, name, net, text, rule }) => [
      dateAndTime(time), id, job === undefined ? name : jobLink(job), net, text, rule,
    ]),
  );
}
