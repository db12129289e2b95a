// The tools for asking why: the inspector, time travel, the plan, and cutting fibres.
import { expect } from "@playwright/test";
import { finish, hideWebGL, nativeResult, reach, test, unfold, visit } from "./visit";

test.beforeEach(({ page }) => hideWebGL(page));

test("the inspector's numbers follow Eq. 2 to 5, and its draw picks the link", async ({ page }) => {
  await visit(page, "algo=lu&at=3&panel=ant", "paused");
  await page.locator("#ant-list").selectOption("20");
  await expect(page.locator("#ant-detail h2")).toHaveText("At Brussels");
  const rows = await page
    .locator("table.choice tbody tr")
    .evaluateAll((all) => all.map((row) => [...row.querySelectorAll("td")].map((cell) => Number(cell.title))));
  const total = (value: (row: number[]) => number) => rows.reduce((sum, row) => sum + value(row), 0);
  const weight = ([, , alpha = 0, beta = 0]: number[]) => alpha / beta ** 2;
  expect(rows).toHaveLength(5);
  for (const row of rows) {
    const [own = 0, others = 0, alpha, beta, gamma] = row;
    expect(alpha).toBeCloseTo(own / total((each) => each[0] ?? 0), 10);
    expect(beta).toBeCloseTo(others / total((each) => each[1] ?? 0), 10);
    expect(gamma).toBeCloseTo(weight(row) / total(weight), 10);
  }
  const [, draw, next] =
    /drew ([\d.]+), which falls on (\w+)/.exec(await page.locator("#ant-detail").innerText()) ?? [];
  let reached = 0;
  const picked = rows.findIndex((row) => {
    reached += row[4] ?? 0;
    return Number(draw) < reached;
  });
  await expect(page.locator("table.choice tbody tr").nth(picked)).toContainText(`${next} ✓`);
  await page.getByRole("button", { name: "One step" }).click();
  await expect(page.locator("#ant-detail h2")).toHaveText(`At ${next}`);
  await expect(page.locator("table.choice tr", { hasText: "Brussels" })).toContainText("already on its route");
});

test("time travel visits any cycle, and going on gives the same run", async ({ page }) => {
  const { history, digest } = nativeResult("#net=paper-15&ants=channel");
  const expectCycle = async (cycle: number) => {
    await expect(page.locator("#cycle")).toHaveText(String(cycle));
    await expect(page.locator("#best-nwr")).toHaveText(String(history[cycle - 1]?.best));
  };
  await visit(page, "net=paper-15&ants=channel&at=120", "paused");
  await expectCycle(120);
  await unfold(page);
  await page.getByRole("button", { name: "Step back" }).click();
  await expectCycle(119);
  const box = await page.locator("#chart").boundingBox();
  if (!box) throw new Error("The chart is not shown.");
  await page.mouse.move(box.x + 0.9 * box.width, box.y + 50);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.3 * box.width, box.y + 50, { steps: 8 });
  await page.mouse.up();
  await expect(page.locator("#chart")).toHaveAttribute("aria-valuenow", /^[67]\d$/);
  await expectCycle(Number(await page.locator("#chart").getAttribute("aria-valuenow")));
  await page.locator("#chart").press("End");
  await reach(page, "done");
  await page.locator("#chart").press("ArrowLeft");
  await expectCycle(249);
  expect(await finish(page)).toBe(digest);
});

test("the plan's grid and loads are the result's lightpaths", async ({ page }) => {
  const { lightpaths } = nativeResult("#net=paper-9");
  await visit(page, "net=paper-9&speed=max&panel=plan", "done");
  const load = (link: number) => lightpaths.filter(({ links }) => links.includes(link)).length;
  const loads = page.locator("#loads tbody td:nth-child(3)");
  const best = Array.from({ length: 17 }, (_, link) => new RegExp(`^(busiest: )?${load(link)}$`));
  await expect(loads).toHaveText(best);

  const path = lightpaths.find(({ wavelengths: [first, second] }) => second && first !== second);
  await page.locator("#plan-grid").focus();
  await expect(page.locator("#lightpath")).toContainText("λ1");
  for (let row = 0; row < (path?.links[0] ?? 0); row++) await page.keyboard.press("ArrowDown");
  for (let column = 1; column < (path?.wavelengths[0] ?? 0); column++) await page.keyboard.press("ArrowRight");
  await expect(page.locator("#lightpath")).toContainText(
    `${path?.source} → ${path?.target}: λ${path?.wavelengths[0]}, changing to λ${path?.wavelengths[1]} at`,
  );
  await page.getByRole("radio", { name: "Probabilistic" }).check();
  await expect(loads).not.toHaveText(best);
});

for (const algo of ["guo", "scout"]) {
  test(`${algo} heals after cuts and a repair, and the link replays them`, async ({ page }) => {
    await visit(page, `algo=${algo}&at=6&panel=plan&details=1`, "paused");
    await page.getByRole("button", { name: "Cut a fibre" }).click();
    await page.locator("#cut-link").selectOption({ label: "Amsterdam–Copenhagen" });
    await page.locator("#cut-act").click();
    await page.getByRole("button", { name: "Cut Berlin–Copenhagen" }).click();
    await expect(page.locator("#blocked")).toHaveText("16 of 98 channels blocked, with no route");
    await expect(page.locator("#best-nwr")).toHaveText("");
    await expect(page.locator("#chart")).toContainText("cut");
    await page.getByRole("button", { name: "One cycle" }).click();
    await expect(page.locator("#cycle")).toHaveText("7");
    await page.getByRole("button", { name: "Mend Berlin–Copenhagen" }).click();
    await expect(page.locator("#blocked")).toHaveText("");
    await expect(page.locator("#bound")).toHaveText("at least 16 are needed");
    expect(await finish(page)).toBe(nativeResult(`#algo=${algo}&cut=2@6,15@6&mend=15@7`).digest);
    expect(page.url()).toContain("&cut=2@6,15@6&mend=15@7&");
  });
}

test("a cut at the end of a run gives the colony time to heal", async ({ page }) => {
  await visit(page, "algo=lu&speed=max&panel=plan", "done");
  await page.getByRole("button", { name: "Cut Paris–Zurich" }).click();
  await expect(page.locator("#cycle")).toHaveText("60");
  await expect(page.locator("#digest")).toHaveText(nativeResult("#algo=lu&cycles=60&cut=13@30").digest);
});
