import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { command, killWorkers, nativeResult, reach, savedText, test, visit } from "./visit";

test.use({ actionTimeout: 30_000 });

const button = (within: Page | Locator, name: string | RegExp): Locator => within.getByRole("button", { name });

async function tool(page: Page, name: string): Promise<Locator> {
  await page.getByRole("radio", { name }).check();
  return page.locator(".lab-tool:visible");
}

/** A picked point's run is on the page's stage, at its end, with the score that the point showed. */
async function expectOpened(page: Page, keys: RegExp, score: string | undefined): Promise<void> {
  await expect(page).toHaveURL(keys);
  await expect(page.locator("#verdict")).toHaveText("Reproduced exactly.");
  await expect(page.locator("#best-nwr")).toHaveText(score ?? "");
}

async function expectAccessible(page: Page, part: string): Promise<void> {
  // The race covers the page, and the frames in it are judged by the page's own landmarks.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await (part === "#race" ? axe : axe.include(part)).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  const spills = (element: Element): number => element.scrollWidth - element.clientWidth;
  expect([await page.locator("html").evaluate(spills), await page.locator(part).evaluate(spills)]).toEqual([0, 0]);
}

test("a race keeps two runs level, and ends as each would alone", async ({ page }) => {
  await visit(page, "net=paper-9&seed=3&at=0&panel=lab", "paused");
  const laneB = page.getByRole("group", { name: "Lane B" });
  await laneB.getByLabel("Algorithm B").selectOption("lu");
  await laneB.getByText("Settings").click();
  await laneB.getByLabel("Kept each cycle").fill("2");
  await button(page, "Start the race").click();
  await expect(page.getByRole("alert")).toHaveText(/Lane B: in the link, rho is "2"; it must be a number from 0 to 1/);
  await laneB.getByLabel("Kept each cycle").fill("0,6");
  await page.keyboard.press("Enter");

  const race = page.locator("#race");
  await expect(race.locator("[data-renderer=ready]")).toHaveCount(2);
  await expect(race.locator(".race-cycle")).not.toHaveText("Cycle 0", { timeout: 60_000 });
  await button(race, "Pause").click();
  const alone = ["algo=guo", "algo=lu&rho=0.6"].map((keys) => nativeResult(`#v=1&net=paper-9&seed=3&${keys}`));
  const cycle = Number((await race.locator(".race-cycle").innerText()).replace(/\D/g, ""));
  await expect(race.locator(".lane-score")).toHaveText(alone.map(({ history }) => `${history[cycle - 1]?.best}`));

  await killWorkers(page);
  await button(race, "Skip to the finish").click();
  const [a, b] = alone.map(({ nwr }) => nwr);
  await expect(race.locator(".race-verdict")).toHaveText(`A wins, with ${a} wavelengths against ${b}.`);
  await expectAccessible(page, "#race");
  await button(race, "Open B").click();
  await reach(page, "done");
  await expect(page.locator("#digest")).toHaveText(alone[1]?.digest ?? "");
  await expect(race).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test("Table 1 and a sweep give the command line's numbers, through lost workers and a cancel", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
  await visit(page, "net=paper-4&at=0&panel=lab", "paused");
  const table = await tool(page, "Table 1");
  await expect(table).toContainText("stand-ins");
  await button(table, "Reproduce Table 1").click();
  await expect(table.getByRole("status")).toHaveText("63 runs done.", { timeout: 60_000 });
  const best = /GU\/O.*? 5 +(\d+)/.exec(command("compare paper-9 --algo guo"))?.[1];
  await expect(table.getByRole("row", { name: /^GU\/O/ }).getByRole("cell")).toHaveText([
    /\d/,
    "5",
    `${best}`,
    "12",
    /\d/,
    "15",
  ]);
  await expectAccessible(page, "#panel-lab");
  await button(table, "open GU/O on 9 nodes").click();
  await expectOpened(page, /net=paper-9&algo=guo/, best);

  const sweep = await tool(page, "Sweep");
  const status = sweep.getByRole("status");
  await sweep.getByRole("textbox", { name: "Values" }).fill("0:8:4");
  await button(sweep, "Sweep").click();
  await expect(sweep.locator("circle").first()).toBeVisible();
  await killWorkers(page);
  await expect(status).toHaveText("30 runs done.", { timeout: 60_000 });
  expect(await savedText(button(sweep, "Download CSV"))).toBe(
    command("sweep paper-9 --vary epsilon=0,4,8 --csv --jobs 1"),
  );
  await expectAccessible(page, "#panel-lab");

  await sweep.locator("circle[tabindex='0']").focus();
  for (const key of ["ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  const picked = await page.locator("circle:focus").getAttribute("aria-label");
  await expectOpened(page, /epsilon=4&/, picked?.split(" ")[0]);

  await sweep.getByRole("textbox", { name: "Values" }).fill("0:100:1");
  await button(sweep, "Sweep").click();
  await expect(page.getByRole("alert")).toHaveText(/Epsilon has 101 values, and the page draws at most 25/);
  await expect(sweep.locator("circle").first()).toBeVisible();

  await sweep.getByRole("combobox", { name: "Vary" }).selectOption("cycles");
  await sweep.getByRole("textbox", { name: "Values" }).fill("5, 2000000");
  await button(sweep, "Sweep").click();
  await expect(sweep.locator("circle[aria-label$='Cycles 5']").first()).toBeVisible();
  const busy = page.workers().length;
  await button(sweep, "Cancel").click();
  await expect(status).toHaveText(/^Cancelled/);
  await expect.poll(() => page.workers().length).toBeLessThan(busy);
  expect(await savedText(button(sweep, "Download CSV"))).toMatch(/^network,.*\n(.*,guo,\d+,5,.*\n)+$/);
});

test.describe("on a phone, in the dark, with reduced motion", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" });

  test("a race waits to be played, and a tap on the heat map opens a run", async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await visit(page, "net=paper-4&panel=lab", "paused");
    await page.getByLabel("Algorithm A").selectOption("scout");
    await page.getByLabel("Algorithm B").selectOption("nagatsu");
    await button(page, "Start the race").tap();
    const race = page.locator("#race");
    await expect(race).toHaveAttribute("data-race", "paused");
    await button(race, "Skip to the finish").tap();
    await expect(race.locator(".race-verdict")).toHaveText(/^A draw, at 5 wavelengths/);
    await expectAccessible(page, "#race");
    await button(race, "Race again").tap();
    await expect(race.locator(".lane-score")).toHaveText(["–", "–"]);
    await button(race, "Close").tap();

    const sweep = await tool(page, "Sweep");
    await sweep.getByRole("combobox", { name: "Vary" }).selectOption("algo");
    await sweep.getByRole("combobox", { name: "Against" }).selectOption("epsilon");
    await sweep.getByRole("textbox", { name: "Seeds" }).fill("1");
    await button(sweep, "Sweep").tap();
    await expect(sweep.getByRole("status")).toHaveText("42 runs done.");
    await expectAccessible(page, "#panel-lab");
    const square = button(sweep, /Algorithm lu; Repulsion, ε 3$/);
    await square.tap();
    // LU keeps its own length and evaporation, not those of the run on show.
    await expectOpened(
      page,
      /algo=lu&seed=1&cycles=30&rho=0.5&q=1&epsilon=3&/,
      (await square.innerText()).split(".")[0],
    );
    await expect(page.locator("#stage-host")).toBeInViewport();
  });
});
