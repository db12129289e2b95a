import { expect } from "@playwright/test";
import { finish, hideWebGL, nativeResult, reach, test, visit } from "./visit";

test("a first visit has moving ants, a falling NWR, and the command line's digest", async ({ page }) => {
  await page.goto("./");
  await reach(page, "running");
  const first = await page.locator("iframe#stage").screenshot();
  await expect.poll(async () => first.equals(await page.locator("iframe#stage").screenshot())).toBe(false);
  const digest = await finish(page);
  const native = nativeResult(page.url());
  expect(digest).toBe(native.digest);
  expect(native.nwr).toBeLessThan(native.history[0]?.best ?? 0);
  await expect(page.locator("#best-nwr")).toHaveText(String(native.nwr));
  await expect(page.locator("#bound")).toHaveText("at least 10 are needed");
  await expect(page.locator("#rival")).toHaveText("Nagatsu's heuristic: 10");
  await expect(page.locator("#chart")).toContainText(/Routes walked.*Likeliest routes.*Best plan.*Nagatsu/);
});

test("the controls choose the run, and the address holds it", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, "speed=max&details=1", "done");
  await page.getByLabel("Network", { exact: true }).selectOption("paper-15");
  await page.getByLabel("Algorithm", { exact: true }).selectOption("gud");
  await page.locator("#seed").fill("7");
  await page.getByRole("tab", { name: "Tune" }).click();
  await page.locator("#tune-rho").fill("0,75");
  await page.locator("#tune-rho").press("Enter");
  await page.locator("#tune-conversion").selectOption("none");
  const { digest } = nativeResult("#net=paper-15&algo=gud&seed=7&rho=0.75&conversion=none");
  await expect(page.locator("#digest")).toHaveText(digest);
  await page.reload();
  await expect(page.locator("#verdict")).toHaveText("Reproduced exactly.");
  await expect(page.locator("#digest")).toHaveText(digest);
});

test("a bad value names its cause and leaves the run", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, "at=5&panel=tune", "paused");
  await page.locator("#tune-rho").fill("NaN");
  await page.locator("#tune-rho").press("Enter");
  await expect(page.getByRole("alert")).toContainText('rho is "NaN"; it must be a number from 0 to 1');
  await expect(page.locator("#tune-rho")).toHaveValue("0.9");
  await expect(page.locator("#cycle")).toHaveText("5");
  await reach(page, "paused");
});

test("scout stops at the optimum, and Why? gives the proof", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, "net=paper-9&algo=scout&speed=max", "done");
  await expect(page.locator("#best-nwr")).toHaveText("10");
  await expect(page.locator("#bound")).toHaveText("proven optimal");
  await page.getByRole("button", { name: "Why?" }).click();
  const [, carried, links] = /(\d+) ÷ (\d+)/.exec(await page.locator("#why-text").innerText()) ?? [];
  expect(Math.ceil(Number(carried) / Number(links))).toBe(10);
});

test("Stop keeps the best plan so far, with a link that replays it", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, "net=paper-15&cycles=2000000&speed=max&details=1", "running");
  await expect(page.locator("#cycle")).not.toHaveText("0");
  await page.getByRole("button", { name: "Stop" }).click();
  await reach(page, "done");
  await expect(page).toHaveURL(/check=/);
  const native = nativeResult(page.url());
  await expect(page.locator("#digest")).toHaveText(native.digest);
  await expect(page.locator("#cycle")).toHaveText(String(native.history.length));
});

test("a pause holds still, even in a race", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, "net=paper-9&cycles=2000000&speed=max&details=1", "running");
  await expect(page.locator("#cycle")).not.toHaveText("0");
  await page.getByRole("button", { name: "Pause" }).click();
  await reach(page, "paused");
  await expect.poll(async () => page.url().includes(`at=${await page.locator("#cycle").innerText()}`)).toBe(true);
  const cycle = Number(await page.locator("#cycle").innerText());
  await page.getByRole("button", { name: "One cycle" }).click();
  await expect(page.locator("#cycle")).toHaveText(String(cycle + 1));
});
