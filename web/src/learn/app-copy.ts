import { assetBytes, shippedAssets } from "../assets";

/** These two are as in web/build/page.go. */
const assetsMark = "<!--assets-->";
const blockBytes = 96 << 10;

/** The one-file app, opening on a packed lesson. It is put together from the page's own files, wherever they are. */
export async function appCopy(book: string): Promise<Blob> {
  const shell = new TextDecoder().decode(await assetBytes("shell.html"));
  const manifest: Record<string, object> = {};
  const blocks: string[] = [];
  for await (const { name, bytes, unpacked } of shippedAssets()) {
    manifest[name] = { size: bytes.length, unpacked };
    for (let from = 0; from < bytes.length; from += blockBytes) {
      const block = btoa(
        Array.from(bytes.subarray(from, from + blockBytes), (byte) => String.fromCharCode(byte)).join(""),
      );
      blocks.push(element("application/octet-stream", `data-asset="${name}"`, block));
    }
  }
  blocks.push(element("application/json", 'id="asset-manifest"', JSON.stringify(manifest)));
  blocks.push(element("text/plain", 'id="carried-book"', book));
  const mark = shell.indexOf(assetsMark);
  return new Blob([shell.slice(0, mark), ...blocks, shell.slice(mark + assetsMark.length)], { type: "text/html" });
}

function element(type: string, attribute: string, content: string): string {
  return `<script type="${type}" ${attribute}>${content}</script>\n`;
}
