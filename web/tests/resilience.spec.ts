// Things that go wrong in a browser. The stage's own troubles are in stage.spec.ts.
import { expect } from "@playwright/test";
import { hideWebGL, killWorkers, nativeResult, reach, test, visit } from "./visit";

test("a worker that dies is replaced, and the run is the same", async ({ page }) => {
  await hideWebGL(page);
  const keys = "net=paper-15&cycles=6000";
  await visit(page, `${keys}&at=50&details=1`, "paused");
  await page.waitForTimeout(3000); // so that it has stopped looking ahead, and dies idle
  await killWorkers(page);
  await expect.poll(() => page.workers().length).toBe(0);
  await page.getByRole("button", { name: "One cycle" }).click();
  await expect(page.locator("#cycle")).toHaveText("51");
  await page.locator("#speed").fill("4");
  await page.locator("#play").click();
  await expect(page.locator("#cycle")).not.toHaveText("51");
  await killWorkers(page);
  await reach(page, "done");
  await expect(page.locator("#digest")).toHaveText(nativeResult(`#${keys}`).digest);
});

for (const file of ["solver", "worker"]) {
  test(`a failed download of the ${file} says so, and a retry works`, async ({ page, context }) => {
    await hideWebGL(page);
    await context.route(`**/assets/${file}-*`, (route) => route.abort());
    await visit(page, "seed=5&speed=max", "error");
    await expect(page.getByRole("alert")).toContainText("The solver cannot go on");
    await expect(page.locator("#panel-learn")).toBeVisible();
    await context.unrouteAll();
    await page.locator("#error").getByRole("button", { name: "Try again" }).click();
    await expect(page.locator("#digest")).toHaveText(nativeResult("#seed=5").digest);
    await expect(page.getByRole("alert")).toBeHidden();
  });
}

test("with no frames, as in a hidden tab, the run goes on", async ({ page }) => {
  await visit(page, "algo=lu&cycles=5&speed=fast&at=0", "paused");
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    window.requestAnimationFrame = () => 0;
  });
  await page.keyboard.press("k");
  await expect(page.locator("#digest")).toHaveText(nativeResult("#algo=lu&cycles=5").digest);
});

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

test("100,000 cycles end with the native digest and no NaN", async ({ page }) => {
  await hideWebGL(page);
  const keys = "net=paper-4&algo=gud&cycles=100000";
  await visit(page, `${keys}&speed=max&ant=3&panel=ant`, "done");
  await expect(page.locator("#digest")).toHaveText(nativeResult(`#${keys}`).digest);
  await page.locator("#chart").press("ArrowLeft");
  await expect(page.locator("table.choice")).toContainText("1");
  expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity/);
});

test("300 random clicks and keys leave a run that replays", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 960, height: 600 });
  await visit(page, "net=paper-4&cycles=60", "running");
  let state = Number(process.env.ANTWAVE_SEED ?? 1999);
  const below = (limit: number): number => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const keys = [..."kkrsnawct?[]+-0hjul12345", "Space", "Enter", "Tab", "Escape", "Escape", "Escape", "End", "Home"];
  keys.push(...["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"].flatMap((key) => [key, `Shift+${key}`]));
  page.on("filechooser", () => {});
  for (let action = 0; action < 300; action++) {
    if (below(2)) await page.keyboard.press(keys[below(keys.length)] ?? "k");
    else await page.mouse.click(below(960), 56 + below(544));
  }
  for (const key of ["Escape", "Escape", "Escape"]) await page.keyboard.press(key);
  await expect(page.locator("body")).toHaveAttribute("data-state", /running|paused|done/);
  await page.evaluate(() => document.getElementById("stop")?.click());
  await reach(page, "done");
  await expect(page).toHaveURL(/check=/);
  await expect(page.locator("#digest")).toHaveText(nativeResult(page.url().replace(/&check=\w+/, "")).digest);
});
