// Things that go wrong in a browser, with each of the three problems.
import { expect, type Page } from "@playwright/test";
import { expectReplayable, hideWebGL, killWorkers, linkWith, nativeResult, reach, test, visit } from "./visit";

const problems = [
  {
    name: "a plan",
    brief: "algo=lu&cycles=5",
    seconds: "net=paper-15&cycles=6000",
    veryLong: "net=paper-4&algo=gud&cycles=100000",
    clicked: "net=paper-4&cycles=60",
    inspector: "table.choice",
  },
  {
    name: "live traffic",
    brief: "problem=live&wavelengths=8&calls=50&percycle=10",
    seconds: "problem=live&net=nsfnet-14&calls=600000&percycle=100&cut=3@40",
    veryLong: "problem=live&net=paper-4&wavelengths=8&calls=4000000",
    clicked: "problem=live&net=paper-4&wavelengths=4&calls=600&percycle=10&warmup=0",
    inspector: "table.choice",
  },
  {
    name: "open ground",
    brief: "problem=ground&population=100&cycles=3",
    seconds: "problem=ground&population=100&cycles=300&draw=wall-96-86-96-107@20",
    veryLong: "problem=ground&population=50&cycles=3000",
    clicked: "problem=ground&population=100&cycles=60",
    inspector: "ul.feelers",
  },
];

const expectNativeDigest = (page: Page, keys: string) =>
  expect(page.locator("#digest")).toHaveText(nativeResult(linkWith(keys)).digest, { timeout: 60_000 });

/** Lets the test read the size of the solver's memory. */
async function spyOnSolver(page: Page): Promise<() => Promise<number | undefined>> {
  await page.route("**/worker-*.js", async (route) => {
    const spy =
      "{ const i = WebAssembly.instantiate; WebAssembly.instantiate = async (...a) => (self.made = await i(...a)); }";
    await route.fulfill({ contentType: "text/javascript", body: spy + (await (await route.fetch()).text()) });
  });
  return async () => page.workers()[0]?.evaluate<number>("self.made.exports.mem.buffer.byteLength");
}

/** The same clicks and keys every time, unless ANTWAVE_SEED asks for others. */
async function clickAtRandom(page: Page, actions: number): Promise<void> {
  let state = Number(process.env.ANTWAVE_SEED ?? 1999);
  const below = (limit: number): number => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const keys = [..."kkrsnawcet?[]+-0hjul12345", "Space", "Enter", "Tab", "Escape", "Escape", "Escape", "End", "Home"];
  keys.push(...["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"].flatMap((key) => [key, `Shift+${key}`]));
  page.on("filechooser", () => {});
  for (let action = 0; action < actions; action++) {
    if (below(2)) await page.keyboard.press(keys[below(keys.length)] ?? "k");
    else await page.mouse.click(below(960), 56 + below(544));
  }
  for (const key of ["Escape", "Escape", "Escape"]) await page.keyboard.press(key);
}

for (const { name, brief, seconds, veryLong, clicked, inspector } of problems) {
  test.describe(name, () => {
    test("a worker that dies is replaced, and the run is the same", async ({ page }) => {
      await hideWebGL(page);
      await visit(page, `${seconds}&at=50&details=1`, "paused");
      await page.waitForTimeout(3000); // so that it has stopped looking ahead, and dies idle
      await killWorkers(page);
      await expect.poll(() => page.workers().length).toBe(0);
      await page.getByRole("button", { name: "One cycle" }).click();
      await expect(page.locator("#cycle")).toHaveText("51");
      await page.locator("#speed").fill("4");
      await page.locator("#play").click();
      await expect(page.locator("#cycle")).not.toHaveText("51");
      await killWorkers(page);
      await expectNativeDigest(page, seconds);
    });

    test("failed downloads say so, and a retry works", async ({ page, context }) => {
      await hideWebGL(page);
      for (const file of ["solver", "worker"]) {
        await page.goto("about:blank");
        await context.route(`**/assets/${file}-*`, (route) => route.abort());
        await visit(page, `${brief}&speed=max`, "error");
        await expect(page.getByRole("alert")).toContainText("The solver cannot go on");
        await expect(page.locator("#panel-learn")).toBeVisible();
        await context.unrouteAll();
        await page.locator("#error").getByRole("button", { name: "Try again" }).click();
        await expectNativeDigest(page, brief);
        await expect(page.getByRole("alert")).toBeHidden();
      }
    });

    test("the picture outlives a lost context, and the run a hidden tab", async ({ page }) => {
      await visit(page, `${brief}&speed=fast&at=2&step=1`, "paused");
      const board = page.locator("#stage-host .board");
      await expect(board).toHaveAttribute("data-renderer", "ready");
      await page.waitForTimeout(1000);
      const [picture, frame] = [await board.screenshot(), await page.locator("#stage").elementHandle()];
      await page
        .frameLocator("#stage")
        .locator("canvas")
        .evaluate((canvas: HTMLCanvasElement) =>
          canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext(),
        );
      await page.waitForFunction((old) => !old?.isConnected, frame);
      await expect(board).toHaveAttribute("data-renderer", "ready");
      await expect.poll(async () => (await board.screenshot()).equals(picture)).toBe(true);

      await page.evaluate(() => {
        Object.defineProperty(document, "hidden", { value: true });
        window.requestAnimationFrame = () => 0;
      });
      await page.keyboard.press("k");
      await expectNativeDigest(page, brief);
    });

    test("a very long run ends with the native digest, no NaN and flat memory", async ({ page }) => {
      await hideWebGL(page);
      const memory = await spyOnSolver(page);
      const half = nativeResult(linkWith(veryLong)).history.length >> 1;
      await visit(page, `${veryLong}&at=${half}&speed=max&ant=3&panel=ant`, "paused");
      const halfway = await memory();
      await page.locator("#play").click();
      await expectNativeDigest(page, veryLong);
      expect(await memory()).toBeLessThan(1.5 * Number(halfway));
      await page.locator("#chart").press("ArrowLeft");
      await expect(page.locator(`#panel-ant ${inspector}`)).toBeVisible();
      expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity/);
    });

    test("300 random clicks and keys leave a run that replays", async ({ page }) => {
      test.slow();
      await page.setViewportSize({ width: 960, height: 600 });
      await visit(page, clicked, "running");
      await clickAtRandom(page, 300);
      await expect(page.locator("body")).toHaveAttribute("data-state", /running|paused|done/);
      await page.evaluate(() => document.getElementById("stop")?.click());
      await reach(page, "done");
      await expectReplayable(page);
    });
  });
}

test("blocked storage costs nothing but the memory of the theme", async ({ page }) => {
  await hideWebGL(page);
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await visit(page, "speed=max", "done");
  await page.getByRole("button", { name: "Light or dark theme" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
