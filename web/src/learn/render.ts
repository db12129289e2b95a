// The page's door to wasm/lesson, which is downloaded on the first call.
import { assetBytes } from "../assets";
import { h } from "../dom";
import { GoWorker } from "../go-worker";
import { type Chapter, readChapter } from "./chapter";
import type { Fault } from "./fault";

export interface Lesson {
  text: string;
  /** The text as a link holds it. */
  book: string;
  chapters: Chapter[];
  /** The line on which each chapter starts. */
  starts: number[];
  faults: Fault[];
}

interface Rendered extends Pick<Lesson, "book" | "faults"> {
  chapters: { line: number; html: string }[];
}

/** Some Markdown, such as a long run of brackets, takes any parser a very long time. */
const patienceMillis = 30_000;

/** Antwave's own lesson as Markdown, and its figures. */
interface Ours {
  text: string;
  figures: Record<string, string>;
}

const worker = new GoWorker("lesson.wasm");
let ours: Ours | undefined;

export async function ourLesson(): Promise<Ours> {
  ours ??= JSON.parse(new TextDecoder().decode(await assetBytes("lesson.json"))) as Ours;
  return ours;
}

/** A lesson that cannot be shown is a `Refusal`. After any other failure it is worth trying again. */
export async function render(from: { text: string } | { book: string }): Promise<Lesson> {
  // The empty call waits for the download, which may be slow without anything being wrong.
  const [{ figures }] = await Promise.all([ourLesson(), worker.call("render")]);
  const payload = "text" in from ? from.text : "";
  const timer = setTimeout(() => worker.close("The lesson takes too long to render."), patienceMillis);
  const { value, bytes } = await worker
    .call<Rendered>("render", { figures, book: "book" in from ? from.book : "" }, payload)
    .finally(() => clearTimeout(timer));
  // This markup is core/book's. Whatever the author wrote is text inside it.
  const template = h("template");
  template.innerHTML = value.chapters.map(({ html }) => html).join("");
  const sections = [...template.content.querySelectorAll("section")];
  // Unless the text names its language, it is not known to be the page's.
  for (const section of sections) section.lang ||= "";
  return {
    ...value,
    text: new TextDecoder().decode(bytes),
    chapters: sections.map(readChapter),
    starts: value.chapters.map(({ line }) => line),
  };
}
