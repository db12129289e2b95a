// Makes docs/antwave.webp, the README's picture, from the built page. It needs ffmpeg.
// Run it from the project's folder: ./build.sh && node web/scripts/film.mjs
import { execFileSync } from "node:child_process";
import { withBrowser } from "../bench/lib/browser.mjs";

const framesASecond = 12;

/** Runs in the page. Its clock then moves only when told to, so a slow machine makes the same film. */
function holdClock() {
  if (window !== top) return;
  window.heldTime = 0;
  performance.now = () => window.heldTime;
}

await withBrowser(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1180, height: 640 }, colorScheme: "dark" });
  const frames = [];
  const pass = async (seconds) => {
    await page.evaluate(async (millis) => {
      window.heldTime += millis;
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    }, 1000 * seconds);
  };
  const film = async (seconds) => {
    const clip = await page.locator("#stage-area").boundingBox();
    for (let i = 0; i < seconds * framesASecond; i++) {
      await pass(1 / framesASecond);
      frames.push(await page.screenshot({ clip }));
    }
  };
  await page.addInitScript(holdClock);
  await page.goto(address);
  await page.waitForSelector("body[data-state=running] [data-renderer=ready]", { timeout: 120_000 });
  await pass(0.3);
  await film(6.5);
  await page.locator("#chart").press("End");
  await page.waitForSelector("body[data-state=done]");
  await page.locator("#chart").blur();
  await pass(1);
  await film(2.5);
  const encoding = ["-c:v", "libwebp_anim", "-quality", "42", "-loop", "0"];
  const source = ["-f", "image2pipe", "-framerate", `${framesASecond}`, "-i", "-"];
  execFileSync("ffmpeg", ["-v", "error", "-y", ...source, ...encoding, "docs/antwave.webp"], {
    input: Buffer.concat(frames),
  });
});
