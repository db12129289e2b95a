// What the stage shows, read from the screen's pixels and set against the command line's results.
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { cycleRate } from "../src/run/pace";
import { pixels } from "./pixels";
import { nativeResult, reach, test, visit } from "./visit";

test.use({ colorScheme: "dark" });

const board = (page: Page) => page.locator("#stage-host .board");
type Pixel = [red: number, green: number, blue: number];

/**
 * The strands that cross an upright line on the stage, link by link from the top. A strand is a run of bright pixels
 * between darker ones, and is given by its brightest.
 */
async function strandsAt(page: Page, share: number): Promise<{ y: number; pixel: Pixel }[][]> {
  const { data, width, height } = await pixels(page, await board(page).screenshot());
  const links: { y: number; pixel: Pixel }[][] = [];
  let [last, within] = [-Infinity, false];
  for (let y = 0; y < height - 40; y++) {
    const at = 4 * (y * width + Math.round(share * width));
    const pixel = [...data.subarray(at, at + 3)] as Pixel;
    const bright = Math.max(...pixel) > 190;
    if (bright && y - last > 30) links.push([]);
    if (bright && !within) links.at(-1)?.push({ y, pixel });
    const strand = links.at(-1)?.at(-1);
    if (bright && strand && Math.max(...pixel) > Math.max(...strand.pixel)) Object.assign(strand, { y, pixel });
    [last, within] = [bright ? y : last, bright];
  }
  return links;
}

/** On paper-4 two such lines cross A–B and A–D, and then B–C and C–D. Each strand is named by the nearest colour. */
async function strandsByLink(page: Page, colours: Record<string, string>): Promise<string[]> {
  const distance = (pixel: Pixel, hex: string) =>
    Math.hypot(...pixel.map((value, i) => value - Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16)));
  const name = (pixel: Pixel) =>
    Object.entries(colours).sort(([, a], [, b]) => distance(pixel, a) - distance(pixel, b))[0]?.[0];
  const links = [...(await strandsAt(page, 0.31)), ...(await strandsAt(page, 0.69))];
  return links.map((strands) => spell(strands.map(({ pixel }) => name(pixel))));
}

const spell = (items: unknown[]) => items.map(String).sort().join(" ");

/** What a result has on those four links. */
function onLinks(keys: string, items: (path: Lightpath, hop: number) => string | number): Set<string | number>[] {
  const { lightpaths, network } = nativeResult(keys);
  return ["AB", "AD", "BC", "CD"].map((ends) => {
    const link = network.links.findIndex(({ source, target }) => [source, target].sort().join("") === ends);
    return new Set(
      lightpaths.flatMap((path) => (path.links.includes(link) ? items(path, path.links.indexOf(link)) : [])),
    );
  });
}
type Lightpath = ReturnType<typeof nativeResult>["lightpaths"][number];

test("trails start as fog, and each ant's pheromone ends as a thread in its goal's colour", async ({ page }) => {
  // A colony that forgets almost everything keeps to its first walks, so its pheromone lies on the result's routes.
  const keys = "net=paper-4&algo=gud&seed=4&initial=0.001&rho=0.01&epsilon=0&noise=0&cycles=9";
  const goals = { A: "b98cff", B: "ff5564", C: "ffe14d", D: "5ad7ff" };
  await visit(page, `${keys}&at=0&speed=slow`, "paused");
  await expect(board(page)).toContainText("one ant's trail");
  expect(await strandsByLink(page, goals)).toEqual([]);
  await page.locator("#chart").press("End");
  await reach(page, "done");
  await page.getByRole("radio", { name: "Trails" }).check();
  const ants = onLinks(keys, ({ source, target }) => source + target);
  const threads = ants.map((pairs) => spell([...pairs].map((pair) => String(pair)[1])));
  await expect.poll(() => strandsByLink(page, goals)).toEqual(threads);
});

test("a finished run shows its wavelengths, lights a whole lightpath, and has a before", async ({ page }) => {
  const keys = "net=paper-4&algo=scout&rev=1&conversion=none";
  const spectrum = { 1: "a04dff", 2: "2b9cff", 3: "2ff08a", 4: "ffe93d", 5: "ff4545" };
  await visit(page, `${keys}&speed=max`, "done");
  await expect(page.getByRole("radio", { name: "Light" })).toBeChecked();
  const lit = onLinks(keys, ({ wavelengths }, hop) => wavelengths[hop] ?? 0).map((used) => spell([...used]));
  await expect.poll(() => strandsByLink(page, spectrum)).toEqual(lit);

  const [[strand] = []] = await strandsAt(page, 0.31);
  const box = await board(page).boundingBox();
  await board(page).hover({ position: { x: 0.31 * (box?.width ?? 0), y: strand?.y ?? 0 } });
  await expect(page.locator("#doing")).toHaveText(/^[A-D] → [A-D]: λ\d from end to end\.$/);

  await page.getByRole("radio", { name: /^Shortest paths/ }).check();
  const before = onLinks("net=paper-4&algo=shortest&conversion=none", ({ wavelengths }, hop) => wavelengths[hop] ?? 0);
  const counts = async () => (await strandsByLink(page, spectrum)).map((names) => names.split(" ").length);
  await expect.poll(counts).toEqual(before.map(({ size }) => size).filter(Boolean));
});

test("a first visit is calm, and its score falls by a third in the time-lapse's first seconds", async ({ page }) => {
  await page.goto("./");
  await reach(page, "running");
  const { width = 0, height = 0 } = (await board(page).boundingBox()) ?? {};
  expect((width * height) / (1280 * 720)).toBeGreaterThan(0.55);
  await expect(page.locator("#stage-area").locator("button:visible, input:visible")).toHaveCount(10);
  await expect(page.locator("#doing")).toContainText("own thread", { timeout: 60_000 });
  await page.locator("#play").click();
  await expect(page).toHaveURL(/algo=guo.*at=/);
  const { history } = nativeResult(page.url());
  const rate = (seconds: number) => cycleRate("auto", history.length, seconds, false);
  const cycles = Array.from({ length: 70 }, (_, tenth) => rate(tenth / 10) / 10).reduce((sum, part) => sum + part);
  expect(history[Math.floor(cycles)]?.best).toBeLessThan(0.65 * (history[0]?.best ?? 0));
});

test("Share records a clip that plays, and returns to the moment", async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 500 });
  await visit(page, "net=paper-4&at=3", "paused");
  await page.locator("#share").click();
  const saved = page.waitForEvent("download", { timeout: 60_000 });
  await page.getByRole("button", { name: /^Clip/ }).click();
  const file = await saved;
  expect(file.suggestedFilename()).toMatch(/^paper-4-guo-seed1-clip\.(mp4|webm)$/);
  await reach(page, "paused");
  await expect(page.locator("#cycle")).toHaveText("3");

  await page.goto("about:blank");
  const video = await page.evaluate(
    async (base64) => {
      const video = document.createElement("video");
      video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      await new Promise((resolve, reject) => Object.assign(video, { onloadeddata: resolve, onerror: reject }));
      return { seconds: video.duration, width: video.videoWidth };
    },
    readFileSync(await file.path(), "base64"),
  );
  expect(video.width).toBeGreaterThan(500);
  expect(video.seconds).toBeGreaterThan(3);
});
