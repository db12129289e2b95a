import { expect, type Page } from "@playwright/test";
import { coloured } from "./pixels";
import { expectReplayable, finish, linkWith, nativeResult, test, visit } from "./visit";

const bridge = "problem=ground&scene=bridge&seed=7&cycles=30";

const board = (page: Page) => page.locator("#stage-host .board");

/** A point of the stage, by shares of its width and height. */
async function at(page: Page, across: number, down: number): Promise<[number, number]> {
  const box = await page.locator("#stage-host .board-sheet").boundingBox();
  return box ? [box.x + across * box.width, box.y + down * box.height] : [0, 0];
}

/** The share of the stage that has the orange of the scent of food. */
async function trailShare(page: Page): Promise<number> {
  const orange = (red: number, green: number, blue: number) => red > 220 && green > 90 && green < 180 && blue < 110;
  return (await coloured(page, await board(page).screenshot(), orange)).share;
}

test("the stage shows bare ground, and then the trail that the ants have made", async ({ page }) => {
  await visit(page, `${bridge}&at=0`, "paused");
  await expect(board(page)).toHaveAttribute("data-renderer", "ready");
  await expect(page.locator(".chapter.current h2")).toHaveText("Two ways to the food");
  expect(await trailShare(page)).toBeLessThan(0.002);
  await visit(page, `${bridge}&at=10`, "paused");
  await expect.poll(() => trailShare(page)).toBeGreaterThan(0.01);
  await expect(page.locator("#best-nwr")).toHaveText(String(nativeResult(linkWith(bridge.replace("=30", "=10"))).food));
});

test("strokes by mouse and keyboard are events in the link, which replays", async ({ page }) => {
  await visit(page, bridge, "running");
  await page.getByRole("radio", { name: "Wall" }).check();
  await page.mouse.move(...(await at(page, 0.5, 0.75)));
  await page.mouse.down();
  await page.mouse.move(...(await at(page, 0.5, 0.9)), { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/&draw=wall[.\d]*-9\d-\d+/);

  await page.keyboard.press("e");
  await expect(page.getByRole("radio", { name: "Erase" })).toBeChecked();
  await page.keyboard.press("Shift+ArrowUp");
  await expect(page).toHaveURL(/,erase[.\d]*-\d+-\d+-\d+-\d+@/);
  await page.keyboard.press("e");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/,food[.\d]*-\d+-\d+@/);
  expect(await finish(page)).not.toBe(nativeResult(linkWith(bridge)).digest);
  await expectReplayable(page);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger wipes scent away, in the embedded player too", async ({ page }) => {
    await visit(page, `${bridge}&at=10&embed=1`, "paused");
    await page.getByRole("radio", { name: "Wipe" }).check();
    await page.touchscreen.tap(...(await at(page, 0.5, 0.8)));
    await expect(page).toHaveURL(/&draw=wipe[.\d]*-\d+-\d+@10/);
  });
});

test("a followed ant shows what it senses, and a nest that is shut in says so", async ({ page }) => {
  await visit(page, `${bridge}&at=12&step=5&ant=3&panel=ant`, "paused");
  await expect(page.getByRole("list", { name: "Its three feelers" }).getByRole("listitem")).toContainText([
    "Left",
    "Ahead",
    "Right",
  ]);
  await expect(page.locator("#senses .decision")).not.toBeEmpty();
  await visit(page, `${bridge}&draw=wall-96-0-96-107@0&at=3`, "paused");
  await expect(page.locator("#doing")).toContainText(/wall/i);
});
