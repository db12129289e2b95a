// Loads the site's files by name. Callers need not know that names are hashed, that large files are
// compressed, or that the one-file build carries them inside the page. web/build writes the manifest.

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
const sliceBytes = 128 * 1024;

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

/** The asset's content, unpacked. */
export async function assetBytes(name: string, onProgress?: Progress): Promise<Bytes> {
  const { url, size, unpacked } = entry(name);
  try {
    const parts: Bytes[] = [];
    let loaded = 0;
    for await (const part of url ? download(url) : embedded(name)) {
      parts.push(part);
      loaded += part.length;
      // A host that sends .gz with Content-Encoding has had the browser unpack it already.
      const total = unpacked && !isGzip(parts) ? unpacked : size;
      onProgress?.(Math.min(size, Math.round((loaded / total) * size)), size);
    }
    const bytes = join(unpacked && isGzip(parts) ? await gunzip(parts) : parts);
    if (unpacked && bytes.length !== unpacked) throw new Error("the file is not the one that this page expects");
    return bytes;
  } catch (cause) {
    throw new Error(`Could not load ${name}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/** Every asset as the one-file page holds it, one after another. */
export async function* shippedAssets(): AsyncGenerator<{ name: string; bytes: Bytes; unpacked?: number }> {
  for (const [name, { url, unpacked }] of Object.entries(manifest())) {
    let parts = await collect(url ? download(url) : embedded(name));
    if (unpacked && !isGzip(parts)) {
      parts = await collect(read(new Blob(parts).stream().pipeThrough(new CompressionStream("gzip"))));
    }
    yield { name, bytes: join(parts), unpacked };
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
    await nextTask();
  }
}

async function* read(stream: ReadableStream<Bytes>): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

function isGzip(parts: Bytes[]): boolean {
  const [first, second] = parts.slice(0, 2).flatMap((part) => [...part.subarray(0, 2)]);
  return first === 0x1f && second === 0x8b;
}

async function gunzip(parts: Bytes[]): Promise<Bytes[]> {
  const packed = join(parts);
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    async pull(controller) {
      await nextTask();
      if (offset < packed.length) controller.enqueue(packed.subarray(offset, offset + sliceBytes));
      else controller.close();
      offset += sliceBytes;
    },
  });
  return collect(read(slices.pipeThrough(new DecompressionStream("gzip"))));
}

async function collect(source: AsyncGenerator<Bytes>): Promise<Bytes[]> {
  const parts: Bytes[] = [];
  for await (const part of source) parts.push(part);
  return parts;
}

function join(parts: Bytes[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Lets the page answer input. A message, unlike a timer, is not slowed in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
