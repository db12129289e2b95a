// Runs one Go program in a Web Worker and passes it the page's calls.
import "wasm_exec";
import { joinBytes } from "../bytes";
import { takePieces } from "../long-json";
import type { Answer, Call, Start } from "../worker-messages";

declare const antwaveCall: (method: string, request: string, payload: Uint8Array) => Answer | undefined;

/** The page reads a reply of up to so many bytes in one go. */
const longReply = 500_000;

function hold(lock: string): Promise<void> {
  return new Promise((held) => {
    const forever = (): Promise<never> => {
      held();
      return new Promise<never>(() => {});
    };
    if (navigator.locks) navigator.locks.request(lock, forever).catch(() => held());
    else held();
  });
}

async function start(message: Start): Promise<Answer> {
  if ("lock" in message) {
    await hold(message.lock);
  } else {
    const go = new Go();
    void go.run(await WebAssembly.instantiate(message.module, go.importObject));
  }
  return { reply: new Uint8Array(), bytes: new Uint8Array() };
}

function call({ method, request, payload }: Call): Answer {
  const text = new TextDecoder().decode(joinBytes(request));
  const answer = antwaveCall(method, text, joinBytes(payload)) ?? {
    error: "it may have run out of memory",
    fatal: true,
  };
  if (!("reply" in answer) || answer.reply.length <= longReply) return answer;
  const value: unknown = JSON.parse(new TextDecoder().decode(answer.reply));
  const pieces = takePieces(value);
  return { ...answer, pieces, reply: new TextEncoder().encode(JSON.stringify(value)) };
}

self.onmessage = async ({ data }: MessageEvent<Start | Call>) => {
  try {
    const answer = "method" in data ? call(data) : await start(data);
    self.postMessage(answer, { transfer: "reply" in answer ? [answer.reply.buffer, answer.bytes.buffer] : [] });
  } catch (cause) {
    self.postMessage({ error: String(cause), fatal: true } satisfies Answer);
  }
};
