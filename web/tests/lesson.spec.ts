// The lesson as a reader and a teacher use it. What its text claims is checked in core/internal/lesson.
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { faults, finish, hideWebGL, open, reach } from "./visit";

// The page then opens paused, which spares the processor.
test.use({ contextOptions: { reducedMotion: "reduce" } });

const title = (page: Page): Locator => page.locator(".chapter h2:visible");
const keysOf = (address: string): URLSearchParams => new URLSearchParams(new URL(address).hash.slice(1));

/** Opens the page with no WebGL, which is much quicker where the picture does not matter. */
async function openUndrawn(page: Page, fragment = ""): Promise<void> {
  await hideWebGL(page);
  await open(page, fragment);
}

/** Waits until a scene's run is on the stage, at its moment. */
async function expectStaged(page: Page, scene: Locator): Promise<void> {
  const keys = keysOf(await scene.evaluate((link: HTMLAnchorElement) => link.href));
  await expect(scene).toHaveAttribute("aria-current", "true");
  await expect(page).toHaveURL(/&end=1/);
  await reach(page, /paused|done/);
  await expect(page.locator("#cycle")).toHaveText(keys.get("at") ?? "0");
  for (const key of ["net", "algo", "scene", "lesson"].filter((key) => keys.has(key)))
    await expect.poll(() => keysOf(page.url()).get(key)).toBe(keys.get(key));
  await expect(page.locator("#error, .note").filter({ visible: true })).toHaveCount(0);
}

/** Opens some of a chapter's scenes in turn. The chapter must stay on show. */
async function openScenes(page: Page, chapter: Locator, selector: string): Promise<void> {
  for (const scene of await chapter.locator(selector).all()) {
    await scene.click();
    await expect(page).toHaveURL(/&end=1/);
    await page.locator("#tab-learn").click();
    await expectStaged(page, scene);
    await expect(chapter).toBeVisible();
  }
}

test("every chapter asks for a prediction, and every scene opens", async ({ page }) => {
  test.slow();
  const found = faults(page);
  await open(page);
  const chapters = await page.locator(".chapter").all();
  expect(chapters.length).toBeGreaterThanOrEqual(6);
  for (const [index, chapter] of chapters.entries()) {
    await expect(page.locator(".chapter:visible")).toHaveCount(1);
    await expect(chapter.locator("blockquote").first()).toContainText("Predict", { useInnerText: true });
    await expect(chapter.locator(".choices")).toHaveCount(await chapter.locator("details").count());
    if (index > 0) await expectStaged(page, chapter.locator(".scene").first());
    await openScenes(page, chapter, ".scene:not(details *)");
    const answer = chapter.locator("details p").first();
    await expect(answer).toBeHidden();
    await chapter.locator("summary").first().click();
    await expect(answer).toBeInViewport();
    await openScenes(page, chapter, "details .scene");
    if (index < chapters.length - 1) await page.locator("#next-chapter").click();
  }
  await expect(page.locator("#next-chapter")).toBeHidden();
  expect(found).toEqual([]);
});

test("a prediction is answered once all of its scenes have been watched", async ({ page }) => {
  await openUndrawn(page, "#v=1&lesson=repulsion");
  const [verdict, why] = [page.locator(".current .verdict"), page.getByText("Repulsion gives even loads")];
  const sent: string[] = [];
  page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  await page.getByRole("radio", { name: "Half" }).check();
  for (const name of ["Repulsion off", "Repulsion on"]) {
    await expect(verdict).toHaveText(`Now watch “${name}” to its end.`);
    await expect(why).toBeHidden();
    await page.getByRole("link", { name }).click();
    await expectStaged(page, page.getByRole("link", { name }));
    await finish(page);
  }
  await expect(verdict).toHaveText("✗ Not this time: the answer is C.");
  await expect(why).toBeVisible();
  expect(sent).toEqual([]);

  await page.locator("#contents").selectOption("ruts");
  await page.getByRole("radio", { name: "Not at all" }).check();
  await page.locator(".current summary").last().click();
  await expect(verdict).toHaveText(["", "✓ You were right."]);
});

test("a link opens its chapter, whose scene plays, and Back turns the page back", async ({ page }) => {
  await openUndrawn(page, "#v=1&net=paper-4&lesson=choice");
  await expect(title(page)).toHaveText("One ant’s choice");
  await page.getByRole("link", { name: "Stop at the fork" }).click();
  await page.locator("#tab-ant").click();
  await expect(page.locator("#panel-ant tbody tr td:last-child")).toHaveText(["0.444", "0.444", "0.111"]);
  await page.locator("#tab-learn").click();

  await page.locator("#contents").selectOption("wavelengths");
  await expectStaged(page, page.getByRole("link", { name: "Four lightpaths" }));
  await page.locator("#play-scene").click();
  await reach(page, "done");
  await expect(page.locator("#best-nwr")).toHaveText("2");
  await page.goBack();
  await expect(title(page)).toHaveText("One ant’s choice");
});

test("Back returns from the second chapter to a first visit", async ({ page }) => {
  await openUndrawn(page);
  await page.locator("#next-chapter").click();
  await expect(page).toHaveURL(/problem=ground.*&end=1/);
  await page.goBack();
  await expect(title(page)).toHaveText("Ants that plan a network");
  await expect(page.locator("#network")).toHaveValue("paper-9");
});

test("turning the page leaves the visitor's own network on the stage", async ({ page }) => {
  await openUndrawn(page);
  const buffer = Buffer.from("From,To\nAlder,Birch\nBirch,Cherry\nCherry,Alder\n");
  await page.locator("input[type=file]").setInputFiles({ name: "links.csv", mimeType: "text/csv", buffer });
  await expect(page).not.toHaveURL(/net=paper-9/);
  const own = keysOf(page.url()).get("net");
  await expect(page.locator("#panel-tune")).toBeVisible();
  await page.locator("#tab-learn").click();
  await page.locator("#contents").selectOption("stigmergy");
  await expect(page).toHaveURL(/lesson=stigmergy/);
  expect(keysOf(page.url()).get("net")).toBe(own);
});

test("the details that a scene unfolds fold away with the next chapter", async ({ page }) => {
  await hideWebGL(page);
  await open(page, "#v=1&at=0&lesson=variants");
  for (const unfolded of ["true", "false"]) {
    await page.locator("#next-chapter").click();
    await expect(page.locator("#unfold")).toHaveAttribute("aria-expanded", unfolded);
  }
});

test("an unknown chapter gets a note, and the run still opens", async ({ page }) => {
  await openUndrawn(page, "#v=1&net=paper-4&lesson=nonesuch");
  await expect(page.locator(".note")).toContainText("chapter");
  await expect(title(page)).toHaveText("Ants that plan a network");
});

test("a clicker gives the lesson in presenter mode", async ({ page }) => {
  await openUndrawn(page);
  const typeSize = (): Promise<number> => title(page).evaluate((h) => Number.parseFloat(getComputedStyle(h).fontSize));
  const usual = await typeSize();
  await page.locator("#present").click();
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  expect(await typeSize()).toBeGreaterThan(1.3 * usual);

  await page.locator("#contents").focus();
  for (const key of ["PageUp", "PageDown", "PageDown", "PageDown", "PageDown", "PageUp"])
    await page.keyboard.press(key);
  await expectStaged(page, page.getByRole("link", { name: "Block the short path" }));
  await page.keyboard.press(".");
  await expect(page.getByText("blocking problem")).toBeVisible();
  await page.keyboard.press("Space");
  await reach(page, "running");

  await page.keyboard.press("Escape");
  await expect(page.locator("html")).not.toHaveAttribute("data-presenting");
  await expect(title(page)).toHaveText("Stuck in a rut");
});

test("on a phone a scene goes up to the stage, and a button leads back", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openUndrawn(page, "#v=1&lesson=variants");
  const scene = page.getByRole("link", { name: "GU/D" });
  await scene.click();
  await expect(page.locator("#stage")).toBeInViewport({ ratio: 1 });
  await page.locator("#back-to-lesson").click();
  await expect(scene).toBeInViewport();
  await expect(page.locator("#back-to-lesson")).toBeHidden();
});

test("with scripts off the whole lesson fits a phone, equations and all", async ({ browser, baseURL }) => {
  const context = await browser.newContext({
    javaScriptEnabled: false,
    viewport: { width: 360, height: 640 },
    baseURL,
  });
  const page = await context.newPage();
  await page.goto("./");
  await expect(page.locator(".chapter:visible")).toHaveCount(await page.locator(".chapter").count());
  await page.locator("#chapter-choice summary").click();
  await expect(page.locator("#chapter-choice mfrac").first()).toBeVisible();
  expect(await page.locator("#panel-learn").textContent()).not.toMatch(/[$\\]/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await context.close();
});

test("on paper every chapter and answer shows, and no control", async ({ page }) => {
  await openUndrawn(page, "#v=1&lesson=tour");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".chapter:visible")).toHaveCount(await page.locator(".chapter").count());
  await expect(page.locator("button:visible, select:visible")).toHaveCount(0);
  expect((await page.locator("#chapter-ruts details").first().boundingBox())?.height).toBeGreaterThan(80);
});

test("axe finds nothing in any chapter, in either theme", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openUndrawn(page);
  await page.locator(".chapter").evaluateAll((all) => {
    for (const chapter of all) chapter.classList.add("current");
    for (const answer of document.querySelectorAll("details")) answer.open = true;
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect((await new AxeBuilder({ page }).include("#panel-learn").analyze()).violations).toEqual([]);
  }
});
