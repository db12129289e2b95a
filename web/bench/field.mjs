// The share of a core that 2,000 ants on open ground take in the page: its scripts', and the solver's.
// The graphics card's time is not in it.
import { header, row, threadTimes, withBrowser } from "./lib/browser.mjs";

const seconds = 10;

await withBrowser(async (browser, address) => {
  header("2,000 ants", "Steps a second", "The page's share of a core", "The solver's", "Together, at most");
  for (const scene of ["bridge", "gaps"]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${address}#v=2&problem=ground&scene=${scene}&population=2000&cycles=60`);
    await page.waitForFunction(() => Number(document.getElementById("cycle").textContent) >= 5);
    const cycle = async () => Number(await page.locator("#cycle").textContent());
    let steps = 0;
    const tasks = await threadTimes(browser, page, async () => {
      const first = await cycle();
      await page.waitForTimeout(1000 * seconds);
      steps = 60 * ((await cycle()) - first);
    });
    const share = (thread) => `${Math.round(tasks(thread).reduce((sum, millis) => sum + millis, 0) / (10 * seconds))}%`;
    row(scene, Math.round(steps / seconds), share("CrRendererMain"), share("DedicatedWorker thread"), "25%");
    await page.close();
  }
});
