import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { type Host, host, projectRoot } from "./host";
import { nativeResult, reach, test } from "./visit";

type Message = Record<string, unknown>;
declare const heard: Message[];
declare const keys: string[];

let course: Host;
test.afterEach(() => course.close());

/** Opens a course page, on an origin of its own, that notes every message and key that reaches it. */
async function openCourse(page: Page, body: string): Promise<void> {
  const folder = test.info().outputPath("course");
  mkdirSync(folder, { recursive: true });
  const notes = `const heard = [], keys = [];
    addEventListener("message", ({ data }) => heard.push(data));
    addEventListener("keydown", ({ key }) => keys.push(key));`;
  writeFileSync(join(folder, "index.html"), `<!doctype html><meta charset="utf-8"><script>${notes}</script>${body}`);
  course = await host(folder);
  await page.goto(course.url.replace("127.0.0.1", "localhost"));
}

const frameOf = (fragment: string, attributes = ""): string =>
  `<iframe id="player" src="${process.env.ANTWAVE_URL}${fragment}" width="800" height="560" ${attributes}></iframe>`;

/** Forgets what was heard, and sends the player messages. */
function send(page: Page, ...messages: unknown[]): Promise<void> {
  return page.evaluate((all) => {
    heard.length = 0;
    for (const message of all) window[0]?.postMessage(message, "*");
  }, messages);
}

async function hear(page: Page, message: Message): Promise<void> {
  await expect
    .poll(() => page.evaluate(() => heard), { timeout: 60_000 })
    .toContainEqual(expect.objectContaining(message));
}

test("the player is a polite guest, and obeys its host", async ({ page, context }) => {
  const player = page.frameLocator("#player");
  const downloads: string[] = [];
  page.on("request", (request) => void (request.url().includes(".wasm") && downloads.push(request.url())));
  const gap = '<div style="height: 3000px"></div>';
  const sibling = '<iframe srcdoc="A stranger"></iframe>';
  await openCourse(page, `<input autofocus>${gap}${frameOf("#v=1&seed=7&speed=slow&embed=1")}${gap}${sibling}`);
  const entries = await page.evaluate(() => history.length);

  await test.step("it loads when it is seen, and rests when it is not", async () => {
    await expect(player.locator("html")).toHaveAttribute("data-embedded");
    await page.waitForTimeout(500);
    expect(downloads).toEqual([]);
    await page.evaluate(() => scrollTo(0, 3000));
    await hear(page, { antwave: "ready" });
    await hear(page, { antwave: "progress", state: "running", cycle: 0, cycles: 250, best: null });
    await page.evaluate(() => scrollTo(0, 0));
    await hear(page, { state: "resting" });
    await expect(player.locator("body")).toHaveAttribute("data-state", "paused");
    await send(page);
    await page.evaluate(() => scrollTo(0, 3000));
    await hear(page, { state: "running" });
  });

  await test.step("a pause while it rests still holds when it is seen again", async () => {
    await page.evaluate(() => scrollTo(0, 0));
    await send(page, { antwave: "play" });
    await hear(page, { state: "resting" });
    await send(page, { antwave: "pause" });
    await hear(page, { state: "paused" });
    await page.evaluate(() => scrollTo(0, 3000));
    await player.locator("#unfold").click();
    await expect(player.locator("body")).toHaveAttribute("data-state", "paused");
  });

  await test.step("the host keeps its keys and its scrolling", async () => {
    await player.locator("#next-cycle").click();
    await player.locator("#stage-host").click();
    await expect(player.locator("#cycle")).toHaveText("1");
    await expect(page.locator("input")).toBeFocused();
    await page.keyboard.press("F8");
    await player.locator("#speed").click();
    await expect.poll(() => page.evaluate(() => document.activeElement?.id)).not.toBe("player");
    await page.keyboard.press("F9");
    expect(await page.evaluate(() => keys)).toEqual(["F8", "F9"]);
    for (const scroll of [() => page.mouse.wheel(0, 60), () => player.locator("#play").press("ArrowDown")]) {
      await player.locator("#stage-host").hover();
      const top = await page.evaluate(() => scrollY);
      await scroll();
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
    }
    await player.locator("#play").press("r");
    await expect(player.locator("#cycle")).toHaveText("1");
  });

  await test.step("load, seek and play lead to the result", async () => {
    const link = "#v=1&net=paper-4&algo=gud&seed=3";
    const { digest, nwr, history } = nativeResult(link);
    const load = { antwave: "load", link: `${link}&check=${digest}&at=0&speed=max` };
    await send(page, load, { antwave: "seek", cycle: 9 });
    await hear(page, { antwave: "progress", state: "paused", cycle: 9, cycles: 30, best: history[8]?.best });
    const [full] = await Promise.all([context.waitForEvent("page"), player.locator("#embed-open").click()]);
    await reach(full, "paused");
    await expect(full.locator("#cycle")).toHaveText("9");
    await expect(full.locator("#share")).toBeVisible();
    await full.close();
    await send(page, { antwave: "play" });
    await hear(page, { antwave: "result", cycle: 30, best: nwr, digest, reproduced: true });
    await expect(player.locator("#verdict")).toHaveText("Reproduced exactly.");
  });

  await test.step("bad messages get clear errors, and strangers get nothing", async () => {
    const stranger = page.locator("iframe[srcdoc]").contentFrame().locator("body");
    await stranger.evaluate(() => top?.[0]?.postMessage({ antwave: "seek", cycle: 2 }, "*"));
    const bad = [{ antwave: "jump" }, { antwave: "seek", cycle: "3" }, { antwave: "load" }];
    await send(page, "slide:start", null, ...bad, { antwave: "load", link: "#v=3" }, { antwave: "pause" });
    await hear(page, { antwave: "progress", state: "done", cycle: 30 });
    await hear(page, { message: expect.stringContaining("newer version") });
    expect(await page.evaluate(() => heard.flatMap(({ message }) => message ?? []).slice(0, -1))).toEqual([
      'The command is "jump"; it must be load, play, pause or seek.',
      'The cycle to seek is "3"; it must be a whole number, 0 or more.',
      'The link to load is missing; it must be text such as "#v=1&net=paper-9&seed=7".',
    ]);
    expect(await page.evaluate(() => history.length)).toBe(entries);
  });
});

test("the manual's script drives a sandboxed player, even from a bad link", async ({ page }) => {
  const manual = readFileSync(join(projectRoot, "docs/embedding.md"), "utf8");
  const [script, sandbox] = [/<script>.*<\/script>/s, /sandbox="[^"]*"/].map((part) => manual.match(part)?.[0]);
  const logged = page.waitForEvent("console", (message) => message.text().includes("wavelengths"));
  await openCourse(page, frameOf("#v=1&algo=ants&embed=1", sandbox) + script);
  await hear(page, { antwave: "error", message: expect.stringContaining('algo is "ants"') });
  const { nwr, digest } = nativeResult("#v=1&net=paper-15&algo=scout");
  expect((await logged).text()).toBe(`${nwr} wavelengths, digest ${digest}`);
  await expect(page.frameLocator("#player").locator("#error")).toBeHidden();
  await expect(page.frameLocator("#player").locator("[data-renderer]")).toHaveAttribute("data-renderer", "ready");

  await course.close();
  await openCourse(page, frameOf("#v=1&embed=1", 'sandbox="allow-scripts"'));
  await hear(page, { antwave: "error", message: expect.stringContaining("allow-same-origin") });
});
