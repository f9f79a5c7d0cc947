// The report in headless Chromium. DJC names the program.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const scenarios = fileURLToPath(new URL("../../scenarios", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "djc-"));
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const djc = (...words) => execFileSync(process.env.DJC, words, { cwd: folder, stdio: "pipe" });

/** Opens a report, and fails if it logs anything or asks for any other file. */
async function onReport(words, work, settings = {}) {
  djc("report", ...words, "--runs", "200", "-o", "report.html");
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 }, ...settings });
  const url = pathToFileURL(join(folder, "report.html")).href;
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url() === url || complaints.push(request.url()));
  await page.goto(url);
  await work(page, (selector) => page.locator(selector).first().textContent());
  await page.close();
  assert.deepEqual(complaints, []);
}

const box = (name) => `.box:has-text("${name}")`;
const abendNight = [join(scenarios, "02-abend-and-resubmit.scn")];

function chains(networks, length) {
  const cards = [];
  for (let net = 0; net < networks; ++net) {
    for (let job = 0; job < length; ++job) {
      const last = net + 1 < networks ? `,NETREL=(N${net + 1},J${net + 1}X0)` : "";
      const next = job + 1 < length ? `,RL=J${net}X${job + 1}` : last;
      cards.push(`//J${net}X${job} JOB (1)\n//*NET ID=N${net},AC=KEEP,HC=${net + job > 0 ? 1 : 0}${next}\n//S EXEC PGM=X\n`);
    }
  }
  writeFileSync(join(folder, "chains.jcl"), cards.join(""));
  return ["chains.jcl"];
}

test("the verdict comes first, and a click tells of a job", () =>
  onReport(abendNight, async (page, text) => {
    assert.equal(await text("h1"), "The night goes wrong: 1 deadline missed.");
    assert.equal(await page.locator(".box").count(), 28);
    assert.equal(await page.locator(".bar.abended").count(), 1);
    assert.ok(await page.locator("#forecast").isHidden());
    await page.click(box("PAYCALC"));
    assert.match(await text("#detail"), /abended S0C7.*read again.*NETID=PAYROLL,NHOLD=3/s);
    await page.click('.bar:has-text("GLPOST") rect');
    assert.equal(await text("#detail h2"), "GLPOST");
  }));

const slideTo = (page, time) => page.fill("#time", String(Date.parse(`2026-01-05T${time}Z`) / 1000));

test("the slider moves the night through the graph", () =>
  onReport(abendNight, async (page, text) => {
    await slideTo(page, "22:00");
    assert.match(await text(box("PAYCALC")), /held, NHOLD 3/);
    await slideTo(page, "22:41");
    assert.match(await text(box("PAYCALC")), /running/);
    await page.press("#time", "ArrowRight");
    assert.equal(await text("#clock"), "2026-01-05 22:44:00");
    assert.match(await text(box("PAYCALC")), /abended/);
  }));

test("the night plays, pauses, stops at its end and starts again", () =>
  onReport(abendNight, async (page, text) => {
    // The page's timers run only when told to, since a test that watches a moving clock can miss its moment.
    await page.clock.install({ time: "2026-01-01" });
    await page.clock.pauseAt("2026-01-02");
    const clickAndWait = async (milliseconds) => {
      await page.click("#play");
      await page.clock.runFor(milliseconds);
      return [await text("#clock"), await text("#play")];
    };
    await slideTo(page, "22:44");
    // The night's 350 minutes take 16 seconds, so 800 ms is 17.5 minutes.
    assert.deepEqual(await clickAndWait(800), ["2026-01-05 23:01:30", "Pause"]);
    assert.deepEqual(await clickAndWait(800), ["2026-01-05 23:01:30", "Play"]);
    assert.deepEqual(await clickAndWait(16_000), ["2026-01-06 03:50:00", "Play"]);
    assert.match(await text(box("PAYCALC")), /completed/);
    assert.deepEqual(await clickAndWait(800), ["2026-01-05 22:17:30", "Pause"]);
    assert.match(await text(box("PAYCALC")), /held/);
  }));

test("search, zoom and the graph work by keyboard, and a drag pans", () =>
  onReport(abendNight, async (page, text) => {
    const view = () => page.getAttribute("#scene", "transform");
    await page.keyboard.type("/payn");
    assert.equal(await page.locator(".box.match").count(), 1);
    await page.keyboard.press("Enter");
    assert.equal(await text("#detail h2"), "PAYNET");
    await page.press("#graph", "ArrowRight");
    assert.equal(await text("#detail h2"), "PAYBANK");
    await page.keyboard.press("Escape");
    assert.ok(await page.locator("#detail").isHidden());
    await page.keyboard.press("0");
    const fitted = await view();
    await page.keyboard.press("+");
    const zoomed = await view();
    await page.dragAndDrop("#graph", "#graph", { targetPosition: { x: 9, y: 9 } });
    assert.equal(new Set([fitted, zoomed, await view()]).size, 3);
    await page.fill("#filter", "S0C7");
    assert.equal(await page.locator("#lines tr:has(td)").count(), 1);
  }));

test("ranges bring a forecast, in the dark too", () =>
  onReport([join(scenarios, "13-will-we-make-it.scn")], async (page, text) => {
    assert.match(await text("#forecast"), /Of 200 runs.*PAYBANK02:00\d+\.\d% ±/s);
    await page.selectOption("#rows", "initiator");
    assert.equal(await page.locator(".lane").count(), 2);
    assert.ok((await page.locator(".wait").count()) > 0);
    assert.equal(await page.evaluate("getComputedStyle(document.body).backgroundColor"), "rgb(16, 20, 27)");
  }, { colorScheme: "dark" }));

test("a store's report has its findings and why, and users' text stays text", () => {
  const name = "<img src=x onerror=alert(1)>{data}.jcl";
  const comment = "//* </script><!-- <b>&amp;";
  writeFileSync(join(folder, name), `//A JOB (1)\n${comment}\n//*NET ID=N,HC=1\n//S EXEC PGM=X\n`);
  djc("submit", name);
  const look = async (page, text) => {
    await page.click("#troubles button");
    for (const part of [name, comment, "*F N,ID=N,J="]) assert.ok((await text("#detail")).includes(part), part);
    assert.match(await text("#findings"), /nhold-too-high.*never-runs/s);
    assert.equal(await page.locator("img").count(), 0);
  };
  return onReport([], look).then(() => onReport([name], look));
});

test("the timeline names every job, zooms, and shows one night of many", () => {
  const bank = join(scenarios, "bank");
  return onReport([join(bank, "month.scn"), "--project", bank], async (page, text) => {
    const width = async () => (await page.locator('.bar:has-text("DEPSTMT") rect').boundingBox()).width;
    assert.equal(await page.locator(".lane").count(), 10);
    assert.equal(await page.locator(".idle").count(), 30);
    const whole = await width();
    await page.selectOption("#period", { label: "Sat 01-31 from 22:00" });
    assert.equal(await page.locator(".bar").count(), 10);
    assert.match(await text(".axis"), /Sat 01-31.*22:00.*03:00/);
    const night = await width();
    assert.ok(night > 25 * whole);
    await page.click("#time-in");
    assert.ok(Math.abs((await width()) / night - 1.6) < 0.05);
    const axis = await text(".axis");
    await page.press("#gantt", "ArrowLeft");
    assert.notEqual(await text(".axis"), axis);
    await page.click("#time-fit");
    assert.equal(await width(), whole);
    await page.click('.lane:has-text("DEPFEES") text');
    assert.equal(await text("#detail h2"), "DEPFEES");
  });
});

test("2,000 jobs are drawn whole", () =>
  onReport(chains(20, 100), async (page) => assert.equal(await page.locator(".box").count(), 2000)));

test("more open on an overview", () =>
  onReport(chains(21, 100), async (page, text) => {
    assert.equal(await page.locator(".box").count(), 21);
    await page.fill("#search", "J20X99");
    await page.keyboard.press("Enter");
    assert.equal(await page.locator(".box").count(), 100);
    assert.match(await text(".box.chosen"), /J20X99/);
  }));
