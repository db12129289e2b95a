// What an iPad needs. WebKit's digests are in replay.spec.ts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { dist } from "./host";
import { coloured } from "./pixels";
import { hideWebGL, visit } from "./visit";
import { test } from "./webkit";

test("the stage draws in WebKit", async ({ webkit: page, page: decoder, baseURL }) => {
  await page.goto(`${baseURL}#v=1&net=paper-9&algo=scout&speed=max&view=light`);
  await page.waitFor("body[data-state=done] [data-renderer=ready][data-view=light]");
  // Only the renderer draws strands of light, and nothing else on the page is as violet as the first wavelength.
  const violet = (red: number, green: number, blue: number) => blue > green + 90 && red > green + 20;
  const violetPixels = async (): Promise<number> => (await coloured(decoder, await page.screenshot(), violet)).count;
  await expect.poll(violetPixels).toBeGreaterThan(1000);
  await page.evaluate(() => document.getElementById("stage")?.style.setProperty("opacity", "0"));
  await expect.poll(violetPixels).toBeLessThan(300);
});

test("the stylesheet is lowered and prefixed for Safari 16.4", () => {
  const name = readdirSync(join(dist, "assets")).find((file) => /^main-.*\.css$/.test(file)) ?? "";
  const style = readFileSync(join(dist, "assets", name), "utf8");
  expect(style).toContain("-webkit-user-select:none");
  expect(style).not.toMatch(/[{};]&/);
});

test("an older browser gets the whole lesson and is told why", async ({ page }) => {
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.addInitScript(() => Reflect.deleteProperty(window, "DecompressionStream"));
  await page.goto("./");
  await expect(page.getByText("This browser cannot run the ants")).toBeInViewport();
  await expect(page.locator(".chapter h2").first()).toBeInViewport();
  await page.locator(".chapter h2").last().scrollIntoViewIfNeeded();
  await expect(page.locator(".chapter h2").last()).toBeInViewport();
  await expect(page.getByRole("button", { name: "Share" })).toBeHidden();
  expect(requested.filter((url) => url.includes(".wasm"))).toEqual([]);
});

test("the address changes under 100 times in 30 s, and a refused change is made again", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, "at=0", "paused");

  const changes = await page.evaluate(async () => {
    const [now, replace] = [performance.now.bind(performance), history.replaceState.bind(history)];
    let [skipped, count] = [0, 0];
    performance.now = () => now() + skipped;
    history.replaceState = (...change) => {
      count++;
      replace(...change);
    };
    for (const began = performance.now(); performance.now() - began < 30_000; skipped += 100) {
      document.getElementById(skipped % 200 ? "tab-ant" : "tab-plan")?.click();
      await new Promise<void>(queueMicrotask);
    }
    document.getElementById("tab-tune")?.click();
    return count;
  });
  expect(changes).toBeGreaterThan(30);
  expect(changes).toBeLessThan(100);
  await expect(page).toHaveURL(/panel=tune/);

  await page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException("Attempt to use history.replaceState() more than 100 times", "SecurityError");
    };
  });
  await page.locator("#tab-learn").click();
  await expect(page.locator("#notes")).toContainText("will not put the run in its address");
  await expect(page).toHaveURL(/panel=tune/);
  await page.evaluate(() => Reflect.deleteProperty(history, "replaceState"));
  await expect(page).toHaveURL(/at=0$/);
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 820, height: 1100 }, hasTouch: true, isMobile: true });

  test("a pinch zooms the network about the fingers, and not the page", async ({ page, context }) => {
    await hideWebGL(page);
    // Without WebGL each node is an arc on the sheet.
    await page.addInitScript(() => {
      const { arc, clearRect } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.clearRect = function (...box) {
        this.canvas.dataset.arcs = "";
        clearRect.apply(this, box);
      };
      CanvasRenderingContext2D.prototype.arc = function (x, y, ...rest) {
        this.canvas.dataset.arcs += `${x} ${y} `;
        arc.call(this, x, y, ...rest);
      };
    });
    await visit(page, "net=paper-9&at=0", "paused");
    const sheet = page.locator("#stage-host .board-sheet");
    const { x = 0, y = 0, width = 0, height = 0 } = (await sheet.boundingBox()) ?? {};
    const fromMiddle = async (): Promise<number[]> => {
      const numbers = (await sheet.getAttribute("data-arcs"))?.trim().split(" ") ?? [];
      return numbers.map((number, at) => Number(number) - (at % 2 ? height : width) / 2);
    };
    const session = await context.newCDPSession(page);
    async function pinch(from: number, to: number): Promise<void> {
      for (let step = 0; step <= 4; step++) {
        const reach = from + ((to - from) * step) / 4;
        const touchPoints = [-1, 1].map((side) => ({ x: x + width / 2, y: y + height / 2 + side * reach }));
        await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }

    await expect.poll(fromMiddle).toHaveLength(18);
    const before = await fromMiddle();
    const scaled = (by: number) => before.map((length) => expect.closeTo(by * length, -1));
    await pinch(160, 80);
    await expect.poll(fromMiddle).toEqual(scaled(0.5));
    await pinch(80, 160);
    await expect.poll(fromMiddle).toEqual(scaled(1));
    expect(await page.evaluate(() => [visualViewport?.scale, scrollY])).toEqual([1, 0]);
  });
});
