// How long the add-in's own thread is blocked in a browser, while heavy functions run through functions.js.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { inputsFrom } from "./data.mjs";
import { digits, here } from "./support.mjs";

async function timeInPage({ thin, series }) {
  let [last, longest] = [performance.now(), 0];
  const beat = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(beat, 4);
  const start = performance.now();
  const backtest = async () =>
    window.handlers.BACKTEST(
      await window.handlers.ROLLING(series, 0.99, null, "garch", 1000, null, {}),
      0.99,
      null,
      null,
      null,
      {},
    );
  await Promise.all([window.handlers.GLFM(thin, 3, null, {}), backtest()]);
  beat();
  clearInterval(timer);
  return { longest, total: performance.now() - start };
}

export async function blocking(folder) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROME_PATH,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  try {
    const page = await browser.newPage();
    const html = `<script>handlers = {}; CustomFunctions = { associate: (id, run) => (handlers[id] = run), Error, ErrorCode: {} };</script><script src="functions.js"></script>`;
    // Every request is answered from dist/, so nothing listens on this address.
    await page.context().route("**/*", (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname.endsWith(".js")
          ? { contentType: "text/javascript", body: readFileSync(here(`../dist${pathname}`)) }
          : { contentType: "text/html", body: html },
      );
    });
    await page.goto("http://localhost/");
    const inputs = inputsFrom(folder);
    const { longest, total } = await page.evaluate(timeInPage, { thin: inputs.thin(), series: inputs.series() });
    console.log(
      `A three-factor GLFM and a rolling GARCH backtest in Chromium: ${digits(total)} ms in all. The longest block: ${digits(longest)} ms.\n`,
    );
  } finally {
    await browser.close();
  }
}
