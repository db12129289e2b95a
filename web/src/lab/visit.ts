import type { App } from "../app";
import { byId } from "../dom";

/** Puts one of the lab's runs on the page's own stage, at its end, from where Play replays it. */
export async function visit(app: App, link: string, cycles: number): Promise<void> {
  const arrival = { cycle: cycles, step: 0, playing: false, follow: null };
  const opening = app.player.load(
    () => link,
    () => arrival,
  );
  if (await app.attempt(opening)) byId("stage-area").scrollIntoView({ block: "nearest" });
}
