import type { Page } from "@playwright/test";

/** Decodes a PNG into red, green, blue and opacity. */
export async function pixels(page: Page, png: Buffer): Promise<{ data: Buffer; width: number; height: number }> {
  const { text, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const { width, height } = image;
    const pen = new OffscreenCanvas(width, height).getContext("2d");
    pen?.drawImage(image, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([pen?.getImageData(0, 0, width, height).data ?? ""]));
    await new Promise((resolve) => reader.addEventListener("load", resolve));
    return { text: String(reader.result).split(",")[1] ?? "", width, height };
  }, png.toString("base64"));
  return { data: Buffer.from(text, "base64"), width, height };
}

/** Counts the pixels of a PNG that have some colour, and gives their share of the picture. */
export async function coloured(
  page: Page,
  png: Buffer,
  matches: (red: number, green: number, blue: number) => boolean,
): Promise<{ count: number; share: number }> {
  const { data, width, height } = await pixels(page, png);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red = 0, green = 0, blue = 0] = data.subarray(at, at + 3);
    if (matches(red, green, blue)) count++;
  }
  return { count, share: count / (width * height) };
}
