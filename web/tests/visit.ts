// What every browser test does to a page.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { projectRoot } from "./host";

export async function reach(page: Page, state: string | RegExp): Promise<void> {
  await expect(page.locator("body")).toHaveAttribute("data-state", state, { timeout: 60_000 });
}

/** Opens a fragment, and waits until its run is on show. */
export async function open(page: Page, fragment = ""): Promise<void> {
  await page.goto(`./${fragment}`);
  await reach(page, /running|paused|done/);
}

/** Collects uncaught errors and what the console reports as errors, such as a breach of the page's policy. */
export function faults(page: Page): string[] {
  const found: string[] = [];
  page.on("pageerror", (error) => found.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "error") found.push(message.text());
  });
  return found;
}

/** Playwright's test, which also fails on an uncaught error in the page. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(String(error.stack)));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Only a link that names a problem is of version 2. */
export const linkWith = (keys: string): string => `#v=${keys.includes("problem=") ? 2 : 1}&${keys}`;

/** Opens a link by its keys, and waits for just that state. */
export async function visit(page: Page, keys: string, state: string): Promise<void> {
  await page.goto(`./${linkWith(keys)}`);
  await reach(page, state);
}

/** Shows the step buttons, the speed and the seed. */
export async function unfold(page: Page): Promise<void> {
  await page.locator("#unfold").evaluate((button: HTMLElement) => button.ariaExpanded === "true" || button.click());
}

/** Plays the rest of the run with no animation, and returns its digest. */
export async function finish(page: Page): Promise<string> {
  await unfold(page);
  await page.locator("#speed").fill("4");
  if ((await page.locator("body").getAttribute("data-state")) === "paused") await page.locator("#play").click();
  await reach(page, "done");
  return page.locator("#digest").innerText();
}

interface Result {
  network: { links: { source: string; target: string }[] };
  nwr: number;
  blocked?: number;
  food?: number;
  digest: string;
  history: { best: number }[];
  lightpaths: { source: string; target: string; links: number[]; wavelengths: number[] }[];
}

/** What the command line prints, run natively. */
export function command(line: string, input = ""): string {
  const args = ["run", "-trimpath", "./core/cmd/antwave", ...line.split(" ")];
  return execFileSync("go", args, { cwd: projectRoot, input, maxBuffer: 1 << 28, stdio: "pipe" }).toString();
}

export const nativeResult = (link: string): Result => JSON.parse(command("replay - --json", link));

/** The finished run on show has the digest that the command line gets from the page's address. */
export async function expectReplayable(page: Page): Promise<void> {
  // The address is read afresh each time, since edits that were waiting may still change the run.
  await expect(async () => {
    await expect(page).toHaveURL(/check=/, { timeout: 1000 });
    const { digest } = nativeResult(page.url().replace(/&check=\w+/, ""));
    await expect(page.locator("#digest")).toHaveText(digest, { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
}

/** Presses a button, and returns the text of the file that it saves, without a byte order mark. */
export async function savedText(button: Locator): Promise<string> {
  const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return readFileSync(await file.path(), "utf8").replace("\uFEFF", "");
}

export async function killWorkers(page: Page): Promise<void> {
  await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.close()).catch(() => {})));
}

/** Makes every later page of this tab a browser without WebGL. It also spares the processor the stage's drawing. */
export async function hideWebGL(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string, options: unknown) {
        return kind === "webgl2" ? null : getContext.call(this, kind, options);
      },
    });
  });
}
