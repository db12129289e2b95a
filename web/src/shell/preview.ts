// Shows a link's network while the solver is still on its way, if that network is built in.
import type { Network, Places } from "../network";
import type { Stage } from "../stage/stage";
import { keyIn, openingRun } from "./address";

/** web/build/previews.go supplies these. */
declare const builtInPreviews: Record<string, { network: Pick<Network, "nodes" | "links">; places: Places }>;

export function showPreview(stage: Stage): void {
  const name = keyIn(location.hash, "net") ?? keyIn(openingRun, "net");
  const [, preview] = Object.entries(builtInPreviews).find(([key]) => key === name) ?? [];
  if (preview && keyIn(location.hash, "problem") !== "ground") stage.setNetwork(preview.network, preview.places, true);
}
