// Tells a lesson from a network, and reads it as Notepad or any other editor saved it.
import { readText, type Source } from "./reader";

const sampleBytes = 1 << 16;

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** Networks come as Markdown tables too, and lists of links often start with a # comment. */
export function isLesson({ name, data }: Source): boolean {
  const text = new TextDecoder(encodingOf(data)).decode(data.subarray(0, sampleBytes));
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  const body = lines.filter((line) => !/^#+ /.test(line));
  const headings = lines.length - body.length;
  const hasParts = /\]\([^()\s]*#v=\d|^[> ]*[-*+] \[[ xX]\] /m.test(text);
  if (/\.(md|markdown)(\.txt)?$/i.test(name)) return hasParts || headings > 1 || !/^\s*(\||```)/.test(body[0] ?? "");
  if (/^\s*[{<]/.test(text)) return false;
  const sentences = body.filter((line) => /\p{L}[.?!。？！؟।]\s*$/u.test(line) && !line.includes("\t")).length;
  return hasParts || (!/\.[ct]sv$/i.test(name) && /^# /.test(lines[0] ?? "") && 3 * sentences > body.length);
}

/** Only a file in an old code page needs the readers to be downloaded. */
export async function lessonText(source: Source): Promise<string> {
  try {
    // With stream, a huge file may be cut in the middle of a letter. It is then refused for its size.
    const text = new TextDecoder(encodingOf(source.data), { fatal: true }).decode(source.data, {
      stream: source.data.length > 1 << 22,
    });
    if (!text.includes("\0")) return text;
  } catch {
    // It is not Unicode.
  }
  return readText(source);
}
