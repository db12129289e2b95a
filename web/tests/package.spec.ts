// The ways in which the app reaches people: a static host, one file, a release archive and a fresh clone.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { firefoxPath, launchFirefox } from "./browsers";
import { dist, host, projectRoot } from "./host";
import { faults, open, reach } from "./visit";

const link = "#v=1&net=paper-9&algo=guo&seed=7&speed=max";
const oneFile = join(dist, "antwave.html");
let digest = "";
/** A folder outside the checkout, with a space in its name. */
let elsewhere = "";

test.beforeAll(() => {
  if (!existsSync(oneFile)) execFileSync(join(projectRoot, "build.sh"), ["package"]);
  const result = execFileSync(join(projectRoot, "bin/antwave"), ["replay", link, "--json"], { encoding: "utf8" });
  digest = JSON.parse(result).digest;
  elsewhere = mkdtempSync(join(tmpdir(), "antwave test "));
});

test.afterAll(() => rmSync(elsewhere, { recursive: true, force: true }));

async function expectSolves(page: Page, address: string): Promise<void> {
  await page.goto(address + link);
  await reach(page, "done");
  await expect(page.locator("#digest")).toHaveText(digest);
}

async function expectDraws(page: Page): Promise<void> {
  await expect(page.frameLocator("#stage").locator("canvas")).toBeVisible();
}

/** Runs a command that serves the app, and checks the app at the address that it prints. */
async function expectServes(page: Page, command: string): Promise<void> {
  const server = spawn(command, ["serve", "--port", "0"], { cwd: tmpdir(), stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
    expect(String(line)).toMatch(/^Antwave is at http:\/\/127\.0\.0\.1:\d+\/$/);
    await expectSolves(page, line.split(" ").at(-1));
    await expectDraws(page);
  } finally {
    server.kill("SIGINT");
  }
  expect(await ended).toEqual([0, null]);
}

test("a first visit is small, stays on its own host and sets no cookie", async ({ page, context }) => {
  const site = await host(dist);
  const found = faults(page);
  const requested: string[] = [];
  context.on("request", (request) => requested.push(request.url()));
  await page.goto(site.url);
  await reach(page, "running");
  await expectDraws(page);
  await site.close();

  const bytes = (pattern: RegExp): number =>
    site.sent.reduce((sum, { path, bytes }) => sum + (pattern.test(path) ? bytes : 0), 0);
  expect(bytes(/./)).toBeLessThanOrEqual(4_500_000);
  expect(bytes(/\.(html|css)$/)).toBeLessThanOrEqual(150_000);
  expect(bytes(/reader|lesson|shell/)).toBe(0);
  expect(site.sent.filter(({ path }) => !/^assets\/\w+-[0-9a-f]{12}\./.test(path))).toMatchObject([
    { path: "index.html" },
  ]);
  expect(requested.filter((url) => !url.startsWith(site.url) && !/^(data|blob):/.test(url))).toEqual([]);
  expect(await context.cookies()).toEqual([]);
  expect(found).toEqual([]);
});

test("the explainer can be read before any script arrives", async ({ page }) => {
  await page.route(/\.(js|gz)$/, () => {});
  await page.goto("./", { waitUntil: "commit" });
  await expect(page.getByRole("heading", { name: "Ants that plan a network" })).toBeInViewport();
  await expect(page.locator("#download")).toBeVisible();
});

test("the page's policy refuses a script that is not its own", async ({ page }) => {
  await open(page, link);
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
      }),
  );
  expect(refused).toBe("script-src-elem");
  await expect(page).not.toHaveTitle("ran");
});

test("it works on a host that sends .gz with Content-Encoding", async ({ page }) => {
  const site = await host(dist, { encoding: true });
  await expectSolves(page, site.url);
  await expectDraws(page);
  await site.close();
});

function copyOfOneFile(): string {
  copyFileSync(oneFile, join(elsewhere, "ants.html"));
  return pathToFileURL(join(elsewhere, "ants.html")).href;
}

async function expectOpensFiles(page: Page): Promise<void> {
  const buffer = Buffer.from("From,To\nAlder,Birch\nBirch,Cherry\nCherry,Alder\n");
  await page.locator("input[type=file]").setInputFiles({ name: "links.csv", mimeType: "text/csv", buffer });
  await expect(page).not.toHaveURL(/net=paper-9/);
}

test("the one file solves, draws and opens files from file:// in Chromium", async ({ page, context }) => {
  expect(statSync(oneFile).size).toBeLessThanOrEqual(12_000_000);
  const found = faults(page);
  await context.setOffline(true);
  await expectSolves(page, copyOfOneFile());
  await expectDraws(page);
  await expectOpensFiles(page);
  expect(found).toEqual([]);
});

test("the one file solves from file:// in Firefox", async () => {
  test.skip(!firefoxPath, "Firefox is not installed");
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    await page.goto(copyOfOneFile() + link);
    await page.waitForSelector("body[data-state=done]", { timeout: 60_000 });
    expect(await page.$eval("#digest", (element) => element.textContent)).toBe(digest);
  } finally {
    await browser.close();
  }
});

test("the release serves the app wherever it is unpacked, through a symlink", async ({ page }) => {
  const [name = ""] = readdirSync(dist).flatMap((file) => /^(.*)\.tar\.gz$/.exec(file)?.[1] ?? []);
  execFileSync("tar", ["-xzf", join(dist, `${name}.tar.gz`), "-C", elsewhere]);
  const notices = readFileSync(join(elsewhere, name, "NOTICES.txt"), "utf8");
  for (const library of ["Go: LICENSE", "hajimehoshi/ebiten", "spf13/cobra", "golang.org/x/text", "Natural Earth"]) {
    expect(notices.includes(library), library).toBe(true);
  }
  symlinkSync(join(name, "bin/antwave"), join(elsewhere, "ants"));
  await expectServes(page, join(elsewhere, "ants"));
});

test("a fresh clone builds and serves", async ({ page }) => {
  test.skip(!existsSync(join(projectRoot, ".git")), "this is not a git checkout");
  test.setTimeout(300_000);
  const clone = join(elsewhere, "clone");
  execFileSync("git", ["clone", "--quiet", "--depth=1", pathToFileURL(projectRoot).href, clone]);
  await expectServes(page, join(clone, "build.sh"));
  expect(execFileSync("git", ["status", "--porcelain"], { cwd: clone, encoding: "utf8" })).toBe("");
});
