import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { reach, test, visit } from "./visit";

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`axe finds nothing, and nothing overflows, in the ${colorScheme} theme at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await visit(page, "at=40&ant=3&step=1&cut=2@20&colour=red", "paused");
    for (const key of ["1", "2", "3", "4", "5", "w", "c", "?"]) {
      await page.locator("#play").press(key);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${key}, ${id}: ${html}`))).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

test("the keyboard plays the run, and a screen reader is told the state", async ({ page }) => {
  await visit(page, "at=10", "paused");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.locator("#narration")).toHaveText(/Paused at cycle 11; So far: \d+ wavelengths; at least 10/);
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/at=11&step=1/);
  await page.keyboard.press("r");
  await expect(page.locator("#cycle")).toHaveText("0");
  await page.keyboard.press(" ");
  await reach(page, "running");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Play or pause");
});

test("Tab passes the stage and reaches the panels", async ({ page }) => {
  await visit(page, "at=0&details=1", "paused");
  const stops: string[] = [];
  while (stops.length < 40 && stops.at(-1) !== "panel-learn") {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement?.id ?? ""));
  }
  expect(stops).toEqual(
    expect.arrayContaining(["network", "play", "speed", "cut", "chart", "tab-learn", "panel-learn"]),
  );
});

test("with reduced motion the page starts paused", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("./");
  await reach(page, "paused");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await reach(page, "running");
});
