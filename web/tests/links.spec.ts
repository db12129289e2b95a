import { crc32, deflateRawSync } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { awkwardHeader, awkwardIds, chainLink } from "./custom";
import { finish, hideWebGL, nativeResult, open, reach, test, visit } from "./visit";

test.beforeEach(({ page }) => hideWebGL(page));

const entries = (page: Page) => page.evaluate(() => history.length);

/** Sound packing, by an implementation of its own, around 30 MB of zeros. */
function bomb(): string {
  const packed = deflateRawSync(Buffer.alloc(30 << 20));
  const data = Buffer.concat([packed, Buffer.alloc(4)]);
  data.writeUInt32LE(crc32(packed), packed.length);
  let text = "1";
  for (let at = 0; at < data.length; at += 8) {
    const block = data.subarray(at, at + 8);
    let value = block.reduceRight((sum, byte) => sum * 256n + BigInt(byte), 0n);
    for (let digits = Math.ceil((8 * block.length) / Math.log2(62)); digits > 0; digits--, value /= 62n) {
      text += "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[Number(value % 62n)];
    }
  }
  return text;
}

test("a link carries its run and its view, and is checked at the end", async ({ page }) => {
  const run = "net=paper-9&algo=gud&seed=5&rho=0.45&cut=3@4&mend=3@20";
  const { digest } = nativeResult(run);
  const chapter = "ruts";

  await test.step("the moment, the ant and the chapter come back after a reload", async () => {
    await visit(page, `${run}&at=6&step=2&ant=11&lesson=${chapter}`, "paused");
    await page.locator("#step").click();
    await expect(page).toHaveURL(new RegExp(`cut=3@4&mend=3@20&.*&at=6&step=3&ant=11&lesson=${chapter}$`));
    const address = page.url();
    await page.reload();
    await reach(page, "paused");
    await expect(page.locator("#cycle")).toHaveText("6");
    await expect(page.locator("#contents")).toHaveValue(chapter);
    expect(page.url()).toBe(address);
  });

  await test.step("speeds, pauses, seeking and a hidden tab leave the digest alone", async () => {
    await page.locator("#speed").fill("3");
    await page.locator("#play").click();
    await expect(page.locator("#cycle")).not.toHaveText("6");
    await page.locator("#play").click();
    for (const key of ["End", "Home", "ArrowUp", "ArrowUp", "ArrowLeft"]) await page.locator("#chart").press(key);
    await expect(page.locator("#cycle")).toHaveText("5");
    // Headless Chromium never hides a tab, so this takes away what hiding does: frames.
    await page.evaluate(() => {
      const frames = window.requestAnimationFrame;
      window.addEventListener("shown", () => Object.assign(window, { requestAnimationFrame: frames }));
      window.requestAnimationFrame = () => 0;
      Object.defineProperty(document, "hidden", { value: true, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
      document.getElementById("play")?.click();
    });
    await expect(page.locator("#cycle")).not.toHaveText("5");
    await page.evaluate(() => Reflect.deleteProperty(document, "hidden") && window.dispatchEvent(new Event("shown")));
    expect(await finish(page)).toBe(digest);
    await expect(page).toHaveURL(new RegExp(`&end=1&check=${digest}&`));
  });

  await test.step("a wrong check is said plainly", async () => {
    await visit(page, `${run}&check=0123456789ab&speed=max`, "done");
    await expect(page.locator("#verdict")).toContainText("differs from the link's check");
  });

  await test.step("a packed link survives pasting, and its names stay text", async () => {
    const link = chainLink(awkwardIds, awkwardHeader);
    const plain = `${link.slice(1)}&speed=max&panel=tune`;
    for (const pasted of [`${plain}).`, encodeURIComponent(plain), plain.replaceAll("&", "&amp;")]) {
      await visit(page, "algo=shortest&speed=max", "done");
      await expect(page.locator("#verdict")).toHaveText("Finished.");
      await open(page, `#${pasted}`);
      await expect(page.locator("#verdict")).toHaveText("Reproduced exactly.");
    }
    await expect(page.locator("#panel-tune")).toContainText(awkwardHeader.about);
    await expect(page.locator("#network")).toContainText(awkwardHeader.name);
    await visit(page, `${link.slice(1)}&at=1&ant=3&panel=ant&lesson=<i>x&<u>key=1`, "paused");
    await expect(page.locator("#notes")).toContainText('key "<ukey" is unknown');
    await expect(page.locator("#panel-ant")).toContainText('<b>a, "b"</b>');
    await page.locator("#tab-plan").click();
    await page.locator("#cut").click();
    await expect(page.locator("#cut-link")).toContainText('<b>a, "b"</b>');
    await expect(page.locator('img[src=x], b:text-is("a, \\"b\\"")')).toHaveCount(0);
  });
});

test("the history has one entry a run, and a bad link never becomes another run", async ({ page }) => {
  const alert = page.getByRole("alert");

  await test.step("a bad first link is refused, with a way on", async () => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await visit(page, "whole=1&net=paper-9&algo=guo&seed=12", "error");
    await expect(alert).toContainText("cut short");
    await page.getByRole("button", { name: "Start afresh" }).click();
    await reach(page, "paused");
  });

  await test.step("Back and Forward move between runs, and return to the moment", async () => {
    const before = await entries(page);
    await page.keyboard.press("Shift+ArrowRight");
    await page.locator("#tab-plan").click();
    await expect(page).toHaveURL(/at=1&panel=plan$/);
    await page.locator("#algorithm").selectOption("lu");
    await page.locator("#tab-learn").click();
    await expect(page).toHaveURL(/algo=lu.*at=0$/);
    await page.goto(page.url().replace("seed=1", "seed=44"));
    await expect(page.locator("#seed")).toHaveValue("44");
    expect(await entries(page)).toBe(before + 2);
    await page.goBack();
    await expect(page.locator("#seed")).toHaveValue("1");
    await page.goBack();
    await expect(page.locator("#algorithm")).toHaveValue("guo");
    await expect(page.locator("#cycle")).toHaveText("1");
    await page.goForward();
    await expect(page.locator("#algorithm")).toHaveValue("lu");
    await expect(page.locator("#panel-learn")).toBeVisible();
    await page.goForward();
    await expect(page).toHaveTitle("Nine European cities · LU · seed 44 · Antwave");
  });

  await test.step("sliders add one entry at most", async () => {
    await page.locator("#tab-tune").click();
    const before = await entries(page);
    for (const slider of [page.locator("#panel-tune [type=range]").first(), page.locator("#chart")]) {
      const { x = 0, y = 0, width = 0, height = 0 } = (await slider.boundingBox()) ?? {};
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width * 0.8, y + height / 2, { steps: 8 });
      await page.mouse.up();
      await expect(page).toHaveURL(/rho=0\.[78]/);
    }
    await expect(page).toHaveURL(/at=2\d/);
    expect(await entries(page)).toBe(before + 1);
    // With the clock held, a busy machine cannot stretch the gaps between the keys.
    await page.evaluate(() => Object.assign(performance, { now: () => 1e9 }));
    for (const value of ["1.1", "1.2", "1.3"]) {
      await page.getByRole("slider", { name: "Deposit, Q" }).press("ArrowRight");
      await expect(page).toHaveURL(new RegExp(`q=${value}&`));
    }
    expect(await entries(page)).toBe(before + 2);
  });

  await test.step("each refusal names its cause, and the run can be kept", async () => {
    const packed = chainLink(awkwardIds);
    const refusals: [string, string][] = [
      [packed.slice(0, 60), "cut short"],
      [packed.slice(0, -3), "cut short or damaged"],
      [packed.replace(/(net=.{20})./, "$1"), "network inside the link is cut short or damaged"],
      ["#v=3&net=paper-9", "newer version"],
      [`#v=1&net=${bomb()}`, "limit of 20 MB"],
    ];
    for (const [fragment, cause] of refusals) {
      await page.goto(`./${fragment}`);
      await expect(alert).toContainText(cause);
      await reach(page, "error");
      expect(new URL(page.url()).hash).toBe(fragment);
      await page.getByRole("button", { name: "Keep the run I had" }).click();
      await expect(page).toHaveURL(/algo=lu&seed=44/);
    }
    await visit(page, "seed=many", "error");
    await page.goBack();
    await reach(page, "paused");
    await expect(alert).toBeHidden();
  });
});
