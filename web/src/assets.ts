// Loads the site's files by name. Callers need not know that names are hashed, that large files are
// compressed, or that the one-file build carries them inside the page. web/build writes the manifest.
import { joinBytes } from "./bytes";
import { nextTurn } from "./turns";

type Progress = (loaded: number, total: number) => void;
type Bytes = Uint8Array<ArrayBuffer>;

interface Entry {
  /** Absent when the asset is inside the page. */
  url?: string;
  size: number;
  /** Present when the asset is gzipped. */
  unpacked?: number;
}

/** Unpacking runs on the main thread, so it takes this many bytes at a time. */
const sliceBytes = 512 * 1024;

const mediaTypes: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
const urls = new Map<string, Promise<string>>();
const modules = new Map<string, Promise<WebAssembly.Module>>();

/** An address from which a script, a worker or an image can be loaded. */
export function assetUrl(name: string): Promise<string> {
  return once(urls, name, async () => {
    const { url, unpacked } = entry(name);
    if (url && !unpacked) return new URL(url, document.baseURI).href;
    const type = mediaTypes[name.slice(name.lastIndexOf(".") + 1)];
    return URL.createObjectURL(new Blob([await assetBytes(name)], { type }));
  });
}

/** The asset's content, which is unpacked as it arrives. */
export async function assetBytes(name: string, onProgress?: Progress): Promise<Bytes> {
  const { size, unpacked } = entry(name);
  try {
    const { gzipped, stream } = await arriving(name, (loaded, gzipped) => {
      const total = gzipped ? size : (unpacked ?? size);
      onProgress?.(Math.min(size, Math.round((loaded / total) * size)), size);
    });
    const bytes = await whole(gzipped ? stream.pipeThrough(new DecompressionStream("gzip")) : stream);
    if (unpacked && bytes.length !== unpacked) throw new Error("the file is not the one that this page expects");
    return bytes;
  } catch (cause) {
    throw new Error(`Could not load ${name}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/** Every asset as the one-file page holds it, one after another. */
export async function* shippedAssets(): AsyncGenerator<{ name: string; bytes: Bytes; unpacked?: number }> {
  for (const [name, { unpacked }] of Object.entries(manifest())) {
    const { gzipped, stream } = await arriving(name);
    const bytes = await whole(unpacked && !gzipped ? stream.pipeThrough(new CompressionStream("gzip")) : stream);
    yield { name, bytes, unpacked };
  }
}

/** The asset compiled, once. A failure is not remembered, so calling again retries. */
export function assetModule(name: string, onProgress?: Progress): Promise<WebAssembly.Module> {
  return once(modules, name, async () => WebAssembly.compile(await assetBytes(name, onProgress)));
}

function once<T>(made: Map<string, Promise<T>>, name: string, make: () => Promise<T>): Promise<T> {
  let promise = made.get(name);
  if (!promise) {
    promise = make();
    made.set(name, promise);
    promise.catch(() => made.delete(name));
  }
  return promise;
}

function manifest(): Record<string, Entry> {
  return JSON.parse(document.getElementById("asset-manifest")?.textContent ?? "{}");
}

function entry(name: string): Entry {
  const found = manifest()[name];
  if (!found) throw new Error(`This build has no ${name}`);
  return found;
}

/** Opens an asset as it comes. A host that sends .gz with Content-Encoding has had the browser unpack it already. */
async function arriving(
  name: string,
  onPart?: (loaded: number, gzipped: boolean) => void,
): Promise<{ gzipped: boolean; stream: ReadableStream<Bytes> }> {
  const { url, unpacked } = entry(name);
  const parts = url ? download(url) : embedded(name);
  let rest: Bytes | undefined = (await parts.next()).value;
  const gzipped = unpacked !== undefined && rest?.[0] === 0x1f && (rest[1] ?? 0x8b) === 0x8b;
  let loaded = 0;
  const stream = new ReadableStream<Bytes>({
    async pull(controller) {
      await nextTurn();
      while (rest?.length === 0) rest = (await parts.next()).value;
      if (!rest) return controller.close();
      const slice = rest.subarray(0, sliceBytes);
      rest = rest.subarray(sliceBytes);
      loaded += slice.length;
      onPart?.(loaded, gzipped);
      controller.enqueue(slice);
    },
  });
  return { gzipped, stream };
}

async function* download(url: string): AsyncGenerator<Bytes> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  yield* read(response.body);
}

async function* embedded(name: string): AsyncGenerator<Bytes> {
  for (const block of document.querySelectorAll(`script[data-asset="${name}"]`)) {
    const text = atob(block.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    yield bytes;
  }
}

async function* read(stream: ReadableStream<Bytes>): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

async function whole(stream: ReadableStream<Bytes>): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const part of read(stream)) parts.push(part);
  return joinBytes(parts);
}
