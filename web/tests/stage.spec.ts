import { test as base, expect, type Page } from "@playwright/test";
import { layOut, mapY, placeOf } from "../src/stage/layout";
import { hideWebGL, reach, test, visit } from "./visit";

interface Written {
  text: string;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

declare global {
  interface Window {
    drawCalls: number;
    written: Written[];
  }
}

/** Counts the renderer's draw calls, and notes where text is on the stage. */
function spy(): void {
  Object.assign(window, { drawCalls: 0, written: [] });
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    window.parent.drawCalls++;
    drawElements.apply(this, args);
  };
  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...args) {
    if (this.canvas.matches(".board-sheet")) window.written = [];
    clearRect.apply(this, args);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const size = this.measureText(text);
    const [left, right] = [x - size.actualBoundingBoxLeft, x + size.actualBoundingBoxRight];
    const [top, bottom] = [y - size.actualBoundingBoxAscent, y + size.actualBoundingBoxDescent];
    if (this.canvas.matches(".board-sheet")) window.written.push({ text, left, right, top, bottom });
    fillText.call(this, text, x, y);
  };
}

const board = (page: Page) => page.locator("#stage-host .board");
const renderer = (page: Page, is: string) => expect(board(page)).toHaveAttribute("data-renderer", is);
const written = (page: Page) => page.evaluate(() => window.written);
const texts = async (page: Page) => (await written(page)).map(({ text }) => text);

async function place(page: Page, text: string): Promise<number | undefined> {
  return (await written(page)).find((label) => label.text === text)?.left;
}

/** The stage's pixels, once two frames have passed. */
async function picture(page: Page): Promise<Buffer> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return board(page).screenshot();
}

/** The first point along the middle of the stage where the pointer says that there is something to click. */
async function findTarget(page: Page): Promise<{ x: number; y: number }> {
  return page.locator("#stage-host .board-sheet").evaluate((sheet) => {
    const { left, right, top, bottom } = sheet.getBoundingClientRect();
    for (let x = left + 5, y = (top + bottom) / 2; x < right; x += 5) {
      sheet.dispatchEvent(new PointerEvent("pointermove", { clientX: x, clientY: y }));
      if (sheet.style.cursor === "pointer") return { x: x + 4, y };
    }
    throw new Error("There is nothing to click.");
  });
}

test("the stage draws only on a change, survives a lost context, and answers clicks", async ({ page }) => {
  await page.addInitScript(spy);
  await visit(page, "net=paper-9&algo=lu&at=3&step=1", "paused");
  await expect(page.locator("#why")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/step=2/);
  await page.keyboard.press("0");
  const paused = await picture(page);
  const calls = await page.evaluate(() => window.drawCalls);
  await page.waitForTimeout(400);
  expect(calls).toBeGreaterThan(0);
  expect(await page.evaluate(() => window.drawCalls)).toBe(calls);

  const [frame, entries] = [await page.locator("#stage").elementHandle(), await page.evaluate(() => history.length)];
  const attributes = await page
    .frameLocator("#stage")
    .locator("canvas")
    .evaluate((canvas: HTMLCanvasElement) => {
      const context = canvas.getContext("webgl2");
      const before = context?.getContextAttributes();
      context?.getExtension("WEBGL_lose_context")?.loseContext();
      return before;
    });
  expect(attributes).toMatchObject({ antialias: false, depth: false, stencil: false });
  await page.waitForFunction((old) => !old?.isConnected, frame);
  await renderer(page, "ready");
  await expect.poll(async () => (await picture(page)).equals(paused)).toBe(true);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const ant = await findTarget(page);
  await page.mouse.click(ant.x, ant.y);
  await expect(page).toHaveURL(/&ant=\d+/);
  await expect(board(page).getByRole("list")).toContainText("repels");
  await expect.poll(() => texts(page)).toContainEqual(expect.stringMatching(/^from [A-Z]/));
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/step=3/);
  await board(page).click({ position: { x: 20, y: 20 } });
  await expect(page).not.toHaveURL(/&ant=/);

  await page.keyboard.press("c");
  const link = await findTarget(page);
  await page.mouse.click(link.x, link.y);
  await expect(page).toHaveURL(/&cut=\d+/);
  await expect.poll(() => texts(page)).toContain("✕ cut");
});

test("on a phone labels keep apart, the page scrolls, and the picture follows its screen", async ({ page }) => {
  await page.addInitScript(spy);
  await page.setViewportSize({ width: 360, height: 640 });
  await visit(page, "net=europe-18&at=20", "paused");
  await picture(page);
  const labels = await written(page);
  const meet = (a: Written, b: Written) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(labels.length).toBeGreaterThan(12);
  expect(labels.filter((a) => labels.some((b) => meet(a, b)))).toEqual([]);

  const fitted = await place(page, "Rome");
  await board(page).hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -20);
  await page.keyboard.up("Control");
  await expect.poll(() => place(page, "Rome")).not.toBe(fitted);
  await page.getByRole("button", { name: "Fit the network" }).click();
  await expect.poll(() => place(page, "Rome")).toBe(fitted);
  await board(page).hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setDeviceMetricsOverride", {
    width: 500,
    height: 640,
    deviceScaleFactor: 2,
    mobile: false,
  });
  const canvas = page.frameLocator("#stage").locator("canvas");
  await expect.poll(() => canvas.evaluate((it: HTMLCanvasElement) => it.width / it.clientWidth)).toBe(2);
});

test("a built-in network is on screen before any WebAssembly arrives", async ({ page }) => {
  await page.addInitScript(spy);
  await page.route(/\.wasm/, () => {});
  for (const [fragment, city] of [
    ["", "Luxembourg"],
    ["#v=1&net=nsfnet-14", "Seattle"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`./${fragment}`);
    await expect.poll(() => texts(page)).toContain(city);
    await reach(page, "loading");
  }
});

test("a failed download shows the network, and can be tried again", async ({ page }) => {
  await page.addInitScript(spy);
  await page.route(/\/stage-.*\.wasm/, (route) => route.abort(), { times: 1 });
  await visit(page, "net=paper-4&at=2", "paused");
  await expect(board(page).getByRole("status")).toContainText("Could not load stage.wasm");
  await board(page).getByRole("button", { name: "Try again" }).click();
  await renderer(page, "ready");
  await expect.poll(() => page.evaluate(() => window.drawCalls)).toBeGreaterThan(0);
});

test("without WebGL the stage says so, and shows the loads of a run that ends", async ({ page }) => {
  await page.addInitScript(spy);
  await hideWebGL(page);
  await page.goto("./#v=1&net=paper-9&algo=scout&speed=max");
  await reach(page, "done");
  await expect(board(page).getByRole("status")).toContainText("no WebGL");
  await expect.poll(() => texts(page)).toEqual(expect.arrayContaining(["Paris", "10"]));
});

type Place = [number, number];

function mapOf(points: Place[], ...links: [number, number][]) {
  const ways = links.map(([source, target]) => ({ source, target }));
  return layOut(points.map(String), ways, { geographic: true, points });
}

base("links cross the Pacific the short way", () => {
  const [tokyo, seattle, london]: [Place, Place, Place] = [
    [140, 36],
    [-122, 48],
    [0, 51],
  ];
  const pacific = mapOf([tokyo, seattle], [0, 1]);
  expect((pacific.points[1]?.x ?? 0) - (pacific.points[0]?.x ?? 0)).toBeCloseTo(98);
  expect(pacific.ways[0]?.wrap).toBe(0);

  const { points, ways } = mapOf([tokyo, seattle, london], [0, 1], [1, 2], [2, 0]);
  const spans = ways.map(({ source, target, wrap }) => (points[target]?.x ?? 0) + wrap - (points[source]?.x ?? 0));
  expect(spans.map(Math.round)).toEqual([98, 122, 140]);
  expect(placeOf({ x: 238, y: mapY(48) }, true).map(Math.round)).toEqual(seattle);
});

base("parallel links fan out, a link bends round a node, and nodes in one place are parted", () => {
  const { points, ways } = mapOf(
    [
      [0, 0],
      [5, 0],
      [10, 0],
      [0, 9],
      [0, 9],
    ],
    [0, 1],
    [1, 0],
    [0, 2],
  );
  // Each is half a gap to its own left, and they run opposite ways.
  expect(ways.map(({ fan }) => fan)).toEqual([-0.5, -0.5, 0]);
  expect(ways[2]?.swerve).not.toBe(0);
  expect(points[3]?.x).not.toBeCloseTo(points[4]?.x ?? 0, 1);
});
