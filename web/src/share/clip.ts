// A few seconds of the stage as a video.
import type { App } from "../app";
import { captionWords } from "../shell/caption";
import type { Heading } from "../stage/poster";
import type { Stage } from "../stage/stage";
import { scoreWords, thousands } from "../words";

export const clipSeconds = 10;
const mostWidth = 1280;

/** H.264 in MP4 plays in every slide and chat tool. A browser that cannot write it has WebM, which most of them play. */
const formats = [
  { extension: "mp4", mimeType: "video/mp4;codecs=avc1.42E028" },
  { extension: "mp4", mimeType: "video/mp4;codecs=avc1" },
  { extension: "webm", mimeType: "video/webm;codecs=vp8" },
];

/** Undefined in a browser that cannot record. */
export function clipFormat(): (typeof formats)[number] | undefined {
  return formats.find(({ mimeType }) => globalThis.MediaRecorder?.isTypeSupported(mimeType));
}

export function headingOf(app: App): Heading {
  const [run, moment] = [app.session.run.value, app.session.moment.value];
  const best = app.before.light.value ? app.before.score.value : moment?.score;
  const score = run && best != null && scoreWords(run.algorithm.problem.measure, best);
  const parts = [score, moment?.caveat.words, `cycle ${thousands(moment?.cycle ?? 0)}`];
  return { score: parts.filter(Boolean).join(" · "), sentence: captionWords(app) };
}

/** Plays the run from the moment on show or from its start, records it, and goes back to that moment. */
export async function recordClip(app: App, stage: Stage, fromHere: boolean, cancel: AbortSignal): Promise<Blob> {
  const { player } = app;
  const [mimeType, cycle, speed] = [clipFormat()?.mimeType, player.cycle, player.speed.value];
  const step = player.lapse.value < 0 ? Math.floor(player.time.value) : 0;
  const { canvas, stop } = stage.mirror(() => headingOf(app), mostWidth);
  const stream = canvas.captureStream(30);
  try {
    const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: 5e6 });
    const chunks: Blob[] = [];
    recorder.ondataavailable = ({ data }) => chunks.push(data);
    if (speed === "max") player.speed.value = "auto";
    if (!fromHere) player.restart();
    player.play();
    await new Promise((resolve, reject) => {
      recorder.onstop = resolve;
      recorder.onerror = () => reject(new Error("The browser could not record the stage."));
      cancel.addEventListener("abort", () => reject(new Error("The recording was stopped.")));
      recorder.start();
      setTimeout(() => recorder.stop(), 1000 * clipSeconds);
    });
    return new Blob(chunks, { type: mimeType?.split(";")[0] });
  } finally {
    stop();
    for (const track of stream.getTracks()) track.stop();
    player.speed.value = speed;
    if (!cancel.aborted) player.seek(cycle, step);
  }
}
