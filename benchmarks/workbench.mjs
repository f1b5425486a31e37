// Times the workbench in Chromium: from a slider's input to the painted plot, and from a change to the whole map.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";

const { chromium } = createRequire(new URL("../.ci/lint/", import.meta.url))("playwright-core");
const [WARM_UP, STEPS, MAPS] = [20, 40, 7];

const quantile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];

// Runs in the page. A task queued from an animation frame runs once that frame is painted.
async function drag({ steps, idle }) {
  const slider = document.querySelector("input[type=range]");
  const [start, step] = [slider.valueAsNumber, Number(slider.step)];
  const times = [];
  for (let i = 1; i <= steps; i++) {
    const began = performance.now();
    if (!idle) {
      const drawn = new Promise((resolve) => addEventListener("drawn", resolve, { once: true }));
      slider.value = start + step * (i % 20);
      slider.dispatchEvent(new Event("input"));
      await drawn;
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - began);
  }
  return times;
}

async function redrawMap(value) {
  const field = [...document.querySelectorAll("input[type=number]")].at(-1);
  const view = document.getElementById("view");
  const began = performance.now();
  field.value = value;
  field.dispatchEvent(new Event("input"));
  do await new Promise(requestAnimationFrame);
  while (view.ariaBusy === "true");
  return performance.now() - began;
}

const server = spawn(process.env.HORDE ?? "./horde", ["serve", "--port", "0", "--no-open"], {
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const [address] = /http\S+/.exec(await once(server.stdout, "data"));
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const pick = async (name) => {
    await page.evaluate(() => document.getElementById("show-gallery").click());
    await page.click(`.pick:has(code:text-is("${name}"))`);
    await page.waitForSelector("#command:not(:empty)");
  };
  await page.goto(address);
  await page.waitForSelector(".pick");
  console.log("| Model | Median (ms) | 95th percentile (ms) | Ratio to an idle frame |\n|---|---|---|---|");
  for (const name of await page.locator(".pick code").allTextContents()) {
    await pick(name);
    const times = (await page.evaluate(drag, { steps: WARM_UP + STEPS })).slice(WARM_UP);
    const idle = quantile(await page.evaluate(drag, { steps: 10, idle: true }), 0.5);
    const [median, worst] = [quantile(times, 0.5), quantile(times, 0.95)];
    console.log(`| ${name} | ${median.toFixed(0)} | ${worst.toFixed(0)} | ${(median / idle).toFixed(1)} |`);
  }
  await pick("szr");
  await page.click("#tab-map");
  const times = [];
  for (let i = 1; i <= MAPS; i++) times.push(await page.evaluate(redrawMap, i));
  console.log(`\nThe 200 by 200 map of szr: ${quantile(times, 0.5).toFixed(0)} ms`);
  await browser.close();
} finally {
  server.kill();
}
