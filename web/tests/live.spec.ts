import { expect } from "@playwright/test";
import {
  command,
  expectReplayable,
  finish,
  hideWebGL,
  linkWith,
  nativeResult,
  reach,
  savedText,
  test,
  visit,
} from "./visit";

const busy = "problem=live&net=paper-9&wavelengths=8&load=70&calls=600&percycle=10&warmup=200";

test("one switch goes to live traffic, and what the visitor does to it is in the link", async ({ page }) => {
  await visit(page, "net=nsfnet-14&at=0", "paused");
  await page.getByRole("radio", { name: "Live" }).check();
  await expect(page).toHaveURL(/#v=2&.*net=nsfnet-14&problem=live&algo=ants&.*wavelengths=8&/);
  await expect(page.locator(".chapter.current h2")).toHaveText("Calls that come and go");
  await expect(page.locator("#cycle")).not.toHaveText("0");

  await page.getByRole("slider", { name: "Load" }).fill("4");
  await expect(page).toHaveURL(/&newload=\d+@\d+/);
  await page.getByLabel("Rush to a city").selectOption({ index: 3 });
  await expect(page).toHaveURL(/&rush=2@\d+/);
  await page.locator("#cut").click();
  await page.locator("#cut-act").click();
  await expect(page).toHaveURL(/&cut=\d+@\d+/);
  await page.locator("#cut").click();
  await expect(page.locator("#cut-act")).toHaveText("Mend");
  await page.waitForTimeout(1500); // in the cycle of the cut, it would only be undone
  await page.locator("#cut-act").click();
  await expect(page).toHaveURL(/&mend=\d+@\d+/);
  await finish(page);
  await expectReplayable(page);

  await page.getByRole("radio", { name: "Plan" }).check();
  await expect(page).toHaveURL(/#v=1&.*net=nsfnet-14&algo=guo&/);
  await expect(page).not.toHaveURL(/rush=|cut=/);
});

test("the score stands beside ksp's on the very same calls", async ({ page }) => {
  await hideWebGL(page);
  const [ants, ksp] = ["ants", "ksp"].map((algo) => nativeResult(linkWith(`${busy}&algo=${algo}`)).blocked);
  await visit(page, `${busy}&speed=max`, "done");
  await expect(page.locator("#doing")).toHaveText(`${ants} of 600 calls blocked. KSP blocks ${ksp} of the same calls.`);
  await expect(page.locator("#best-nwr")).toHaveText((Number(ants) / 6).toFixed(2));
});

test("a followed call shows the numbers behind its turns", async ({ page }) => {
  await visit(page, `${busy}&at=20&ant=0&panel=ant`, "paused");
  await expect(page.locator("#doing")).toContainText("Following one ant");
  const chances = page.locator("table.choice tbody td:last-child");
  await expect(chances).not.toHaveCount(0);
  expect((await chances.allInnerTexts()).reduce((sum, chance) => sum + Number(chance), 0)).toBeCloseTo(1, 1);
  await expect(page.locator("#panel-ant")).toContainText(/The call (gets wavelength \d|is lost)/);
});

test("a race between two routers ends as each would alone", async ({ page }) => {
  await hideWebGL(page);
  const brief = busy.replace("calls=600", "calls=60");
  await visit(page, `${brief}&at=0&panel=lab`, "paused");
  await page.getByRole("radio", { name: "Race" }).check();
  await page.getByLabel("Algorithm B").selectOption("scout");
  await page.getByRole("button", { name: "Start the race" }).click();
  const scores = ["ants", "scout"].map((algo) => nativeResult(linkWith(`${brief}&algo=${algo}`)).blocked);
  await expect(page.locator("#race .race-cycle")).toHaveText("Cycle 6", { timeout: 60_000 });
  await expect(page.locator("#race .lane-score")).toContainText(
    scores.map((lost) => ((100 * Number(lost)) / 60).toFixed(2)),
  );
});

test("the lab's figure of blocking against load is the command line's", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, `${busy}&at=0&panel=lab`, "paused");
  await page.getByRole("radio", { name: "Sweep" }).check();
  const form = page.locator(".lab-tool:visible");
  await form.getByLabel("Values").first().fill("50,90");
  await form.getByLabel("Seeds").fill("2");
  await form.getByRole("button", { name: "Sweep" }).click();
  await expect(form.getByRole("status")).toHaveText("12 runs done.", { timeout: 60_000 });
  // A run that is short enough to watch is too short to measure, so the lab makes it longer.
  const flags = "--wavelengths 8 --calls 10000 --vary load=50,90 --vary algo --seeds 2";
  for (const [button, flag] of [
    ["Figure as SVG", "--svg"],
    ["Its points as CSV", "--points"],
  ]) {
    expect(await savedText(form.getByRole("button", { name: button }))).toBe(command(`sweep paper-9 ${flags} ${flag}`));
  }
});

test("the player embeds it, and a value out of range is refused by name", async ({ page }) => {
  await hideWebGL(page);
  await visit(page, `${busy}&speed=max&embed=1`, "done");
  await expectReplayable(page);
  await page.goto(`./${linkWith("problem=live&wavelengths=2000")}`);
  await reach(page, "error");
  await expect(page.getByRole("alert")).toContainText(/wavelengths is "2000".* 1,?024/);
});
