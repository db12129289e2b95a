import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { hideWebGL, reach, test, visit } from "./visit";

test.beforeEach(({ page }) => hideWebGL(page));

const links = "From;To;Length (km)\nLyon;Paris;391,5\nLyon;Turin;235\nTurin;Zürich;260\nZürich;Paris;490\n";
const traffic = "From\tTo\tGb/s\nParis\tturin\t25\n";

function pick(page: Page, files: Record<string, string>): Promise<void> {
  const list = Object.entries(files).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) }));
  return page.locator("input[type=file]").setInputFiles(list);
}

async function finished(page: Page): Promise<string> {
  await reach(page, "done");
  return page.locator("#digest").innerText();
}

test.beforeEach(({ page }) => visit(page, "net=paper-4&cycles=20&speed=max", "done"));

test("the readers load with the first file, which runs at once and travels in the link", async ({ page }) => {
  const loaded = (): Promise<boolean> =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("reader")));
  expect(await loaded()).toBe(false);
  await pick(page, { "links.csv": links, "traffic.tsv": traffic });
  await expect(page.locator("#opened")).toContainText("4 nodes, 4 links and 3 channels");
  expect(await loaded()).toBe(true);

  await page.getByLabel("Demands run").selectOption("two-way");
  await expect(page.locator("#opened")).toContainText("6 channels");
  const digest = await finished(page);
  await expect(page).toHaveURL(new RegExp(`check=${digest}`));
  await page.reload();
  expect(await finished(page)).toBe(digest);
});

test("pasted traffic applies to dropped links, and a result file shows its run again", async ({ page }) => {
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "<img src=x>.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, links);
  await expect(page.locator("#opened")).toContainText("Opened <img src=x>.csv4 nodes, 4 links and 12 channels");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, traffic);
  await expect(page.locator("#opened")).toContainText("4 links and 3 channels");

  const network = { nodes: [{ id: "A" }], links: [], demands: [] };
  const link = "#v=1&net=paper-9&algo=nagatsu";
  await pick(page, { "result.json": JSON.stringify({ format: "antwave-result", version: 1, network, link }) });
  await expect(page).toHaveURL(/net=paper-9&algo=nagatsu/);
  await finished(page);
  await expect(page.locator("#best-nwr")).toHaveText("10");
});

test("a bad file leaves the run alone, and an unclear one asks", async ({ page }) => {
  const digest = await finished(page);
  await expect(page).toHaveURL(new RegExp(`check=${digest}`));
  const address = page.url();
  await pick(page, { "links.csv": links, "traffic.csv": "from,to,gbps\nLyon,Pariss,5\n" });
  await expect(page.getByRole("alert")).toHaveText(
    'traffic.csv line 2: no node is called "Pariss". Did you mean "Paris"?',
  );
  expect([await finished(page), page.url()]).toEqual([digest, address]);

  await pick(page, { "links.csv": "from;to;km\nA;B;578\nB;C;1.234\n" });
  await expect(page.getByRole("alert")).toContainText("could be 1.234 or 1234");
  await page.getByRole("button", { name: "A comma" }).click();
  await expect(page.getByLabel("The decimal mark is")).toHaveValue("comma");
  await expect(page.getByRole("alert")).toBeHidden();

  await page.getByLabel("Channels to generate").fill("lots");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("must be a whole number");
  await expect(page.getByLabel("Channels to generate")).toHaveValue("6");
});

test("a bare matrix says how it was read, and offers the other reading", async ({ page }) => {
  const summary = page.locator("#opened");
  await pick(page, { "m.txt": "0 50 0 0\n50 0 70 0\n0 70 0 90\n0 0 90 0\n" });
  await expect(summary).toContainText("4 nodes, 3 links");
  await expect(summary).toContainText("m.txt was read as the links of a new network. It could also be traffic");
  await page.getByLabel("The table lists").selectOption("traffic");
  await expect(summary).toContainText("42 channels");

  await pick(page, { "l.txt": "A B 5 100\nB C 7 400\n" });
  await expect(page.getByRole("alert")).toContainText("which column is the length");
  await page.getByRole("button", { name: "Column 4" }).click();
  await expect(summary).toContainText("Lengths come from column 4");
});

test("a generated network that is saved opens as the same run", async ({ page }) => {
  await page.locator("#open").click();
  await page.locator("#generate-nodes").fill("8");
  await page.getByRole("button", { name: "Generate" }).click();
  await expect(page.locator("#network option:checked")).toHaveText("Generated mesh of 8 nodes");
  const digest = await finished(page);
  for (const name of ["CSV", "GraphML"]) {
    await page.locator("#open").click();
    const saving = page.waitForEvent("download");
    await page.locator("#open-dialog").getByRole("button", { name }).click();
    const saved = await saving;
    await page.locator("#network").selectOption("paper-4");
    await expect(page).toHaveURL(/net=paper-4/);
    await pick(page, { [saved.suggestedFilename()]: await readFile(await saved.path(), "utf8") });
    await expect(page.locator("#opened")).toContainText(saved.suggestedFilename());
    expect(await finished(page)).toBe(digest);
  }
});

test("scout takes a network that is too large for the paper's ants", async ({ page }) => {
  // 22,350 pairs on 2,250 links would need 50.3 million pheromone levels.
  const names = Array.from({ length: 150 }, (_, i) => `n${i}`);
  const ring = Array.from({ length: 2250 }, (_, i) => `n${i % 150},n${(i + 1 + Math.floor(i / 150)) % 150},1`);
  const matrix = names.map((name, row) => [name, ...names.map((_, column) => Number(row !== column))].join());
  await page.emulateMedia({ reducedMotion: "reduce" }); // so that the run waits, paused
  await visit(page, "net=paper-4", "paused");
  await pick(page, {
    "links.csv": ["from,to,km", ...ring].join("\n"),
    "matrix.csv": [`channels,${names}`, ...matrix].join("\n"),
  });
  await expect(page.locator("#algorithm")).toHaveValue("scout", { timeout: 60_000 });
  await expect(page.locator("#notes")).toContainText("too large for the paper's ants");
});
