import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { awkwardHeader, awkwardIds, chainLink, tools } from "./custom";
import { pixels } from "./pixels";
import { nativeResult, open, reach, test, visit } from "./visit";

const jsQR: typeof import("jsqr").default = createRequire(import.meta.url)("jsqr");

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function copy(page: Page, thing: string): Promise<string> {
  const button = page.getByRole("button", { name: `Copy the ${thing}` });
  await button.click();
  await expect(button).toHaveText("Copied ✓");
  return page.evaluate(() => navigator.clipboard.readText());
}

async function save(page: Page, label: string): Promise<{ name: string; path: string; bytes: Buffer }> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: label }).click()]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return { name: file.suggestedFilename(), path, bytes: readFileSync(path) };
}

/** Reads a QR code off the screen, as a phone would. */
async function scan(place: Locator): Promise<string | undefined> {
  const { data, width, height } = await pixels(place.page(), await place.screenshot());
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

/** Types a command into a shell, and returns the digest that it prints. */
function digestOf(command: string): string | undefined {
  const env = { ...process.env, PATH: tools + delimiter + process.env.PATH };
  return execFileSync("sh", { input: command, env, encoding: "utf8", stdio: "pipe" }).match(/^Digest +(\w+)/m)?.[1];
}

test("the dialog hands out a run as a link, a code, files and a command", async ({ page, baseURL }) => {
  const run = "net=paper-9&algo=guo&seed=7&cycles=40&rho=0.85&fibre=pair&cut=8@5,12@9";
  const whole = nativeResult(run);
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, `${run}&at=12&step=2&ant=4`, "paused");
  await page.locator("#share").click();

  await test.step("the link has its check, and opens at this moment or at the start", async () => {
    await expect(page.locator("#share-check")).toContainText(whole.digest);
    expect(await copy(page, "link")).toMatch(`&end=1&check=${whole.digest}&at=12&step=2&ant=4`);
    expect(JSON.parse(String((await save(page, "Result JSON")).bytes)).history).toHaveLength(12);
    await page.getByLabel("From the start").check();
    const link = await copy(page, "link");
    expect(link.startsWith(`${baseURL}#v=1&`) && link.endsWith(`&check=${whole.digest}&ant=4`)).toBe(true);
    expect(await copy(page, "iframe")).toContain(`<iframe src="${link.replaceAll("&", "&amp;")}&amp;embed=1"`);
    expect(digestOf(await copy(page, "command"))).toBe(whole.digest);
    expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  });

  await test.step("on loopback it asks for a public address, and the code leads there", async () => {
    await expect(page.getByRole("dialog")).toContainText("works only on this computer");
    await page.locator("#share-site").fill("example.org/ants/#v=1&seed=3");
    await expect(page.locator("#share-link")).toHaveValue(/^https:\/\/example\.org\/ants\/#v=1&whole=1&net=paper-9/);
    const link = await page.locator("#share-link").inputValue();
    await page.locator("#share-qr:not([aria-busy])").waitFor();
    expect(await scan(page.locator("#share-qr"))).toBe(link);
    await page.locator("#share-qr").click();
    expect((await page.locator("#share-wall svg").boundingBox())?.height).toBe(720);
    expect(await scan(page.locator("#share-wall"))).toBe(link);
    await page.keyboard.press("Escape");
  });

  await test.step("the files are the whole run's", async () => {
    const result = await save(page, "Result JSON");
    expect(result.name).toBe("paper-9-guo-seed7-result.json");
    expect(JSON.parse(String(result.bytes))).toEqual(whole);
    execFileSync(join(tools, "antwave"), ["verify", result.path]);
    const rows = async (label: string) =>
      String((await save(page, label)).bytes)
        .trim()
        .split("\r\n")
        .slice(1);
    const plan = (await rows("Plan CSV")).map((row) => row.split(","));
    expect(plan).toHaveLength(98);
    expect(plan.filter((row) => row[2] === "routed").map((row) => [row[0], row[1], row[6], row[7]])).toEqual(
      whole.lightpaths.map((path) => [path.source, path.target, path.links.join(" "), path.wavelengths.join(" ")]),
    );
    const history = whole.history.map((score, cycle) => [...Object.values(score), cycle < 9 ? 0 : 16].join());
    expect(await rows("History CSV")).toEqual(history);

    const { data, width } = await pixels(page, (await save(page, "Stage PNG")).bytes);
    expect(width).toBeGreaterThan(600);
    expect(new Set(new Uint32Array(Uint8Array.from(data).buffer)).size).toBeGreaterThan(500);
    const chart = String((await save(page, "Chart SVG")).bytes);
    expect(chart).toMatch(/Routes walked.*Likeliest routes.*Best plan/);
    const drawnWidth = await page.evaluate(async (text) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
      return image.decode().then(() => image.width);
    }, chart);
    expect(drawnWidth).toBe(960);
    await expect(page.locator("#cycle")).toHaveText("12");
  });

  await test.step("a custom network's names stay text, and its command replays it", async () => {
    const link = chainLink(awkwardIds, awkwardHeader);
    await open(page, `${link}&speed=max`);
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await reach(page, "done");
    await page.locator("#share").click();
    expect(digestOf(await copy(page, "command"))).toBe(link.slice(-12));
    const { name, bytes } = await save(page, "Plan CSV");
    expect(name).toBe("img-src-x-onerror-alert-1-co-guo-seed1-plan.csv");
    const rows = String(bytes).split("\r\n");
    expect(rows[1]).toBe("'=1+1,'+44,routed,1,10,'=1+1 → +44,0,1");
    expect(rows.slice(2, 5).map((row) => row.split(",routed")[0])).toEqual([
      "'=1+1,'-x",
      "'=1+1,'@SUM(A1)",
      `'=1+1,"<b>a, ""b""</b>"`,
    ]);
  });

  await test.step("without a clipboard the text is selected", async () => {
    await page.evaluate(() => {
      Object.defineProperty(navigator, "clipboard", { value: undefined });
      document.execCommand = () => false;
    });
    await page.getByRole("button", { name: "Copy the link" }).click();
    await expect(page.getByRole("dialog")).toContainText("press Ctrl+C");
    await expect(page.locator("#share-link")).toBeFocused();
  });

  await test.step("a link that is too long gives way to the file", async () => {
    const noise = (hashes: number) => ({
      about: Array.from({ length: hashes }, (_, i) => createHash("sha256").update(`${i}`).digest("base64")).join(""),
    });
    await open(page, `${chainLink(awkwardIds, noise(52))}&at=1`);
    await page.locator("#share").click();
    await expect(page.locator("#share-long")).toContainText("too long for some chat tools. Send");
    await expect(page.locator("#share-check")).toContainText("digest is");
    await page.locator("#share-qr:not([aria-busy])").click();
    expect(await scan(page.locator("#share-wall"))).toBe(await page.locator("#share-link").inputValue());

    const link = chainLink(awkwardIds, noise(4000));
    await open(page, `${link}&at=1`);
    await page.locator("#share").click();
    await expect(page.locator("#share-long")).toContainText("and for a QR code");
    await expect(page.locator("#share-qr")).toBeHidden();
    expect(JSON.parse(String((await save(page, "Save the file")).bytes)).link).toBe(link);
    expect(digestOf(await page.locator("#share-command").inputValue())).toBe(link.slice(-12));
  });

  await test.step("a long run is worked out aside, and goes on afterwards", async () => {
    await visit(page, "net=paper-15&cycles=2000000&speed=slow", "running");
    await page.keyboard.press("q");
    await page.locator("#share-wall").click();
    await expect(page.locator("#share-check")).toContainText(/Working out the end of the run.*So far: cycle/);
    expect(await page.locator("#share-link").inputValue()).toMatch(/end=1&at=\d/);
    await reach(page, "paused");
    const workers = page.workers().length;
    await page.keyboard.press("Escape");
    await reach(page, "running");
    await expect.poll(() => page.workers().length).toBe(workers - 1);
  });
});
