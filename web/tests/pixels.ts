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
