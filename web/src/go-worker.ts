import { assetModule, assetUrl } from "./assets";
import { encode, parse } from "./long-json";
import { inTurns } from "./turns";
import type { Answer, Answered, Call, Payload, Start } from "./worker-messages";

export interface Reply<T> {
  value: T;
  bytes: Uint8Array;
}

/** The worker could not start, died or was closed. */
export class WorkerLost extends Error {}

/** A call's input was refused. The program may hint at what to try instead. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export interface WorkerOptions {
  onProgress?(loaded: number, total: number): void;
  /** The program remembers earlier calls. If it is lost while idle, the next call fails, so that its caller knows. */
  stateful?: boolean;
}

interface Waiting {
  resolve(answer: Answered): void;
  reject(cause: Error): void;
}

/** The parts are new, since the caller may need its own bytes for a second try. */
async function partsOf(payload: Payload): Promise<Uint8Array[]> {
  if (typeof payload === "string") return [new TextEncoder().encode(payload)];
  return "json" in payload ? inTurns(encode(payload.json)) : [payload.slice()];
}

/** A Go program in a Web Worker. It starts on the first call, and starts afresh on a call after it was lost. */
export class GoWorker {
  private worker: Worker | null = null;
  private starting: Promise<Worker> | null = null;
  private waiting: Waiting[] = [];
  private life = 0;
  private unheard: WorkerLost | null = null;

  constructor(
    private readonly program: string,
    private readonly options: WorkerOptions = {},
  ) {}

  async call<T>(method: string, request: unknown = {}, payload: Payload = ""): Promise<Reply<T>> {
    const unheard = this.unheard;
    this.unheard = null;
    if (unheard) throw unheard;
    this.starting ??= this.start();
    const [worker, asked, bulk] = await Promise.all([this.starting, inTurns(encode(request)), partsOf(payload)]);
    if (worker !== this.worker) throw new WorkerLost("The worker was closed.");
    const transfer = [...asked, ...bulk].map(({ buffer }) => buffer);
    const { reply, pieces = [], bytes } = await this.send(worker, { method, request: asked, payload: bulk }, transfer);
    return { value: (await inTurns(parse(new TextDecoder().decode(reply), pieces))) as T, bytes };
  }

  /** Stops the worker, even in the middle of a call. */
  close(why = "The worker was closed."): void {
    this.worker?.terminate();
    this.worker = this.starting = null;
    this.life++;
    for (const waiting of this.waiting.splice(0)) waiting.reject(new WorkerLost(why));
  }

  private async start(): Promise<Worker> {
    const life = this.life;
    let started = false;
    const lose = (why: string): WorkerLost => {
      if (life !== this.life) return new WorkerLost(why);
      if (this.options.stateful && started && this.waiting.length === 0) this.unheard = new WorkerLost(why);
      this.close(why);
      return new WorkerLost(why);
    };
    const fetched = async <T>(asset: Promise<T>): Promise<T> => {
      const value = await asset.catch((cause: unknown) => {
        throw lose(cause instanceof Error ? cause.message : String(cause));
      });
      if (life !== this.life) throw new WorkerLost("The worker was closed.");
      return value;
    };
    // The worker starts up while its program downloads.
    const module = assetModule(this.program, this.options.onProgress);
    module.catch(() => {});
    const script = await fetched(assetUrl("worker.js"));
    const worker = new Worker(script);
    this.worker = worker;
    worker.onerror = (event) => {
      event.preventDefault();
      lose(`The worker stopped: ${event.message ?? "its script could not be loaded"}.`);
    };
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("reply" in data) this.waiting.shift()?.resolve(data);
      else if (data.fatal) lose(`The worker stopped: ${data.error}.`);
      else this.waiting.shift()?.reject(new Refusal(data.error, data.hint));
    };
    // No event tells of a worker that the browser has ended, but the lock that it held comes free.
    const lock = `antwave-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
    await this.send(worker, { lock });
    navigator.locks?.request(lock, () => void lose("The browser ended the worker.")).catch(() => {});
    await this.send(worker, { module: await fetched(module) });
    started = true;
    return worker;
  }

  private send(worker: Worker, message: Start | Call, transfer: Transferable[] = []): Promise<Answered> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      worker.postMessage(message, transfer);
    });
  }
}
