// A teacher's own lesson: opening it, writing it and handing it out. core/book tests what the text becomes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { dist, host, projectRoot } from "./host";
import { faults, finish, hideWebGL, nativeResult, open, reach, test } from "./visit";

test.use({ contextOptions: { reducedMotion: "reduce" } });
test.beforeEach(({ page }) => hideWebGL(page));

const released = readFileSync(join(projectRoot, "core/book/testdata/format-1.txt"), "utf8").trim();
const lesson = `# Fourmis à l'école

Où mènent les traces ? $\\rho < 1$

[Quatre nœuds](#v=1&net=paper-4&seed=3&cycles=20&at=2)

- [x] Au nid
- [ ] Ailleurs

# Deuxième leçon

[Six nœuds](#v=1&net=six-nodes&algo=shortest&at=0)
`;

const title = (page: Page): Locator => page.locator(".chapter h2:visible");
const field = (page: Page): Locator => page.locator("#lesson-text");
const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();

async function give(page: Page, content: string | Buffer, name = "lesson.md"): Promise<void> {
  const buffer = typeof content === "string" ? Buffer.from(content) : content;
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer });
}

async function save(page: Page, button: string, path: string): Promise<string> {
  const saved = page.waitForEvent("download", { timeout: 60_000 });
  await press(page, button);
  await (await saved).saveAs(path);
  return path;
}

test("a lesson opens from a file, stays in the address through its scenes, and changes no result", async ({ page }) => {
  const found = faults(page);
  await open(page);
  await give(page, lesson);
  await expect(title(page)).toHaveText("Fourmis à l’école");
  await expect(page.locator("#lesson-banner")).toContainText("someone else's text");
  await expect(page.locator(".current math")).toBeVisible();
  await expect(page).toHaveURL(/net=paper-4.*&end=1&at=2&lesson=1&book=11\w+$/);
  await page.getByRole("radio", { name: "Au nid" }).check();
  expect(await finish(page)).toBe(nativeResult("#v=1&net=paper-4&seed=3&cycles=20").digest);
  expect(nativeResult(page.url()).digest).toBe(await page.locator("#digest").innerText());
  await expect(page.locator(".verdict")).toHaveText("✓ You were right.");

  await page.locator("#present").click();
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/net=six-nodes.*&end=1.*&lesson=2&book=11\w+$/);
  await page.reload();
  await expect(title(page)).toHaveText("Deuxième leçon");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".chapter:visible, #lesson-banner:visible")).toHaveCount(3);
  await page.emulateMedia({ media: "screen" });

  await press(page, "Close this lesson");
  await expect(page.locator("#lesson-banner")).toBeHidden();
  await expect(page).toHaveURL(/&end=1(?!.*book=)/);
  await page.goBack();
  await expect(title(page)).toHaveText("Deuxième leçon");
  expect(found).toEqual([]);
});

test("a released lesson opens from a mangled link, and Share and the player hand it on", async ({ page }) => {
  await open(page, `#v=1&at=1&amp;book=${released.slice(0, 70)}%0A%3E%20${released.slice(70)}).`);
  await expect(title(page)).toHaveText("Every part of format 1");
  await page.goto("about:blank");
  await open(page, `#book=${released}`);
  await expect(page).toHaveURL(/net=six-nodes.*&end=1/);
  await expect(page.locator("#error, .note").filter({ visible: true })).toHaveCount(0);
  await expect(page.locator(".figure")).toHaveCount(5);

  await page.locator("#share").click();
  await expect(page.locator("#share-link")).toHaveValue(new RegExp(`&lesson=1&book=${released}$`));
  await page.getByLabel("With the lesson").uncheck();
  await expect(page.locator("#share-link")).not.toHaveValue(/book=|lesson=/);
  await page.goto("about:blank");
  await open(page, `#v=1&embed=1&book=${released}`);
  await expect(page.locator("#embed-open")).toHaveAttribute("href", new RegExp(`&book=${released}$`));
});

test("whatever Notepad saves opens, and a network that looks like Markdown is still a network", async ({ page }) => {
  await open(page);
  const text = (name: string): string => `# ${name}: à l'école\r\n\r\nOù mènent les traces des fourmis pressées?\r\n`;
  const utf16 = (name: string): Buffer => Buffer.from(`\ufeff${text(name)}`, "utf16le");
  for (const [name, bytes] of Object.entries({
    "bom.md": Buffer.from(`\ufeff${text("bom.md")}`),
    "le.md.txt": utf16("le.md.txt"),
    "be.txt": utf16("be.txt").swap16(),
    "ansi.md": Buffer.from(text("ansi.md"), "latin1"),
  })) {
    await give(page, bytes, name);
    await expect(title(page)).toHaveText(`${name}: à l’école`);
  }
  for (const [name, network] of Object.entries({
    "links.md": "| From | To |\n|---|---|\n| Alder | Birch |\n| Birch | Cherry |\n",
    "links.txt": "# My links\n\nAlder Birch\nBirch Cherry\nCherry Alder\n",
  })) {
    const before = page.url();
    await give(page, network, name);
    await expect(page).not.toHaveURL(before);
    await expect(page).toHaveURL(/net=1/);
  }
});

test("nothing of the author's runs or is fetched, and faults name their line", async ({ page, baseURL }) => {
  const found = faults(page);
  await open(page);
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  const markup = "<script>document.title='ran'</script>\n\n<style>body{display:none}</style>\n\n![a](a.png)";
  await give(page, `# Mine\n\n${markup}\n\n[Broken](#v=1&net=nonesuch) [Script](javascript:void(0))\n`);
  await expect(page.getByRole("alert")).toContainText(/line 9: this scene is broken.*nonesuch/);
  await expect(page.locator(".current")).toContainText("<script>");
  await expect(page.locator(".current :is(script, style, img, a:not(.scene))")).toHaveCount(0);
  await reach(page, "paused");
  expect(requested.filter((url) => !url.startsWith(`${baseURL}assets/`))).toEqual([]);

  await give(page, `${"a".repeat(1023)}\n`.repeat(1025), "long.md");
  await expect(page.getByRole("alert")).toContainText(/long.md.*line 1025.*limit of 1 MB/);
  await expect(title(page)).toHaveText("Mine");
  await page.goto(`./#v=1&net=paper-4&book=${released.slice(0, -9)}`);
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(page).toHaveURL(/net=paper-4.*&end=1(?!.*book=)/);
  expect(found).toEqual([]);
});

test("a lesson of 1 MB travels in the address", async ({ page }) => {
  await open(page);
  let seed = 1;
  const word = (): string => {
    seed = (seed * 48271) % 2147483647;
    return seed.toString(36);
  };
  const chapter = (n: number): string =>
    `# Part ${n}\n\n[Scene](#v=1&net=paper-4&seed=${n})\n\n${Array.from({ length: 300 }, word).join(" ")}\n\n`;
  await give(
    page,
    Array.from({ length: 520 }, (_, n) => chapter(n + 1))
      .join("")
      .slice(0, 2 ** 20),
  );
  await page.locator("#contents").selectOption("400");
  await expect.poll(() => page.url().slice(0, 400)).toMatch(/seed=400.*&end=1.*&book=/);
  await page.reload();
  await expect(title(page)).toHaveText("Part 400");
});

test("a failed download of the renderer can be tried again", async ({ page }) => {
  await page.route(/lesson-\w+\.wasm/, (route) => route.abort(), { times: 1 });
  await open(page, `#v=1&net=paper-4&book=${released}`);
  await press(page, "Try again");
  await expect(title(page)).toHaveText("Every part of format 1");
});

test("the editor previews, takes in the moment on show, and keeps its drafts", async ({ page }, info) => {
  await open(page, "#v=1&net=paper-4&seed=9&at=5&lesson=tour");
  const ours = await page.locator(".chapter").allTextContents();
  await page.locator("#edit-lesson").click();
  await expect(title(page)).toHaveText("My lesson");
  await press(page, "Done");
  await expect(page.locator("#chapter-tour")).toBeVisible();

  await page.locator("#edit-lesson").click();
  await field(page).fill("# One\n\n# Two\n\nLook.");
  await press(page, "Add this moment");
  await page.keyboard.type("Here");
  await expect(page.getByRole("link", { name: "Here" })).toHaveAttribute("aria-current", "true");
  await expect(field(page)).toHaveValue(/Look\.\n\n\[Here\]\(#v=1&.*net=paper-4&.*seed=9&.*&at=5\)/);
  await press(page, "Add a question");
  await page.keyboard.type("$\\oops$");
  await expect(page.getByRole("list", { name: "Faults" })).toHaveText(/^Line 9 \\oops is not understood/);
  expect((await new AxeBuilder({ page }).include("#lesson-editor").include("#side").analyze()).violations).toEqual([]);

  await page.keyboard.type("!");
  const draft = await field(page).inputValue();
  await page.reload();
  await expect(field(page)).toHaveValue(draft);
  await expect(title(page)).toHaveText("Two");
  expect(readFileSync(await save(page, "Save the text", info.outputPath("saved.md")), "utf8")).toBe(draft);

  await page.getByLabel("Start from").selectOption("ours");
  await expect(page.locator(".chapter")).toHaveText(ours.map((text) => new RegExp(text.trim().slice(0, 8))));
  await expect(page.getByRole("list", { name: "Faults" })).toBeEmpty();
  await page.getByLabel("Start from").selectOption({ label: "Draft: One" });
  await expect(field(page)).toHaveValue(draft);
});

test("a draft that was stored in the first format is offered", async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem("antwave.lessons", '{"version":1,"drafts":[{"id":"1-2","text":"# Kept"}]}'),
  );
  await open(page);
  await page.locator("#edit-lesson").click();
  await expect(title(page)).toHaveText("Kept");
});

test("a saved app opens on its lesson with no network, and can save another", async ({ page, context }, info) => {
  test.slow();
  const site = await host(dist, { encoding: true });
  const found = faults(page);
  await page.goto(site.url);
  await give(page, lesson);
  await expect(title(page)).toHaveText("Fourmis à l’école");
  await page.locator("#edit-lesson").click();
  const first = await save(page, "Save as an app", info.outputPath("first.html"));
  await site.close();
  await context.setOffline(true);

  await page.goto(pathToFileURL(first).href);
  await expect(title(page)).toHaveText("Fourmis à l’école");
  await expect(page).toHaveURL(/net=paper-4.*&end=1/);
  await page.locator("#edit-lesson").click();
  await field(page).fill("# Again");
  await page.goto(pathToFileURL(await save(page, "Save as an app", info.outputPath("second.html"))).href);
  await expect(title(page)).toHaveText("Again");
  await reach(page, "paused");
  expect(found).toEqual([]);
});
