// How long the page is held up by the largest network that it takes.
import { antwave, header, longestTask, row, withBrowser } from "./lib/browser.mjs";

const file = antwave(["generate", "mesh", "--nodes", "5000", "--degree", "7.9", "--channels", "200000"]);

await withBrowser(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(300_000);
  const measure = async (name, work) => {
    const longest = await longestTask(browser, page, async () => {
      await work();
      await page.waitForTimeout(4000);
    });
    row(name, longest);
  };
  await page.goto(`${address}#v=1&at=0`);
  await page.waitForSelector("body[data-state=paused] [data-renderer=ready]");
  // The driver hands a file over by script, which is slow work that a visitor's file does not cause.
  await page.evaluate((text) => Object.assign(window, { largest: new File([text], "largest.json") }), file);
  header("5,000 nodes and 200,000 channels", "The longest task");
  await measure("Opening the file, until ants walk", async () => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(window.largest);
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    });
    await page.waitForFunction(() => /Scout/.test(document.title) && document.body.dataset.state === "running", null, {
      polling: 500,
    });
  });
  await measure("Opening the editor on it", () => page.keyboard.press("d"));
  await measure("Moving a node there", async () => {
    for (const key of [".", "ArrowLeft"]) await page.keyboard.press(key);
  });
});
