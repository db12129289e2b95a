// The files that a run can be saved as.
import type { App } from "../app";
import { chartData } from "../chart/chart";
import { drawChart } from "../chart/draw";
import { csvFile, download, h } from "../dom";
import { isOwn, type Run } from "../run/session";
import type { Stage } from "../stage/stage";
import { sentence } from "../words";
import { clipFormat, headingOf, recordClip } from "./clip";
import type { Offer } from "./offer";

/** A row with a button for each file. */
export function downloads(app: App, stage: Stage, offer: Offer): HTMLElement {
  const files: [label: string, extension: string, make: () => Promise<Blob>][] = [
    ["Result", "json", () => resultFile(offer.file("result"))],
    ["Plan", "csv", async () => csvFile(await offer.file("plan"))],
    ["History", "csv", async () => csvFile(await offer.file("history"))],
    ["Stage", "png", () => stage.snapshot(headingOf(app))],
    ["Chart", "svg", async () => chartFile(app)],
  ];
  if (offer.run.algorithm.problem.noNetwork) files.splice(1, 1);
  const clip = stage.drawable.value && clipFormat();
  if (clip)
    files.push([
      "Clip",
      clip.extension,
      () => offer.whileRecording((cancel) => recordClip(app, stage, offer.fromHere.value, cancel)),
    ]);
  const buttons = files.map(([label, extension, make]) => {
    const kind = h("span", { class: "hint" }, extension.toUpperCase());
    return fileButton(offer, `${label.toLowerCase()}.${extension}`, make, label, " ", kind);
  });
  return h("div", { class: "files", role: "group", "aria-label": "Download" }, ...buttons);
}

/** Saves the file that stands in for a link, which is always the whole run's. */
export function wholeRunButton(offer: Offer): HTMLElement {
  return fileButton(offer, "result.json", () => resultFile(offer.file("result", false)), "Save the file");
}

function fileButton(offer: Offer, name: string, make: () => Promise<Blob>, ...label: (string | Node)[]): HTMLElement {
  let busy = false;
  async function save(): Promise<void> {
    if (busy) return;
    busy = true;
    button.ariaBusy = "true";
    offer.trouble.value = "";
    try {
      download(`${fileStem(offer.run)}-${name}`, await make());
    } catch (cause) {
      offer.trouble.value = `The file could not be made. ${sentence(cause)}`;
    }
    busy = false;
    button.ariaBusy = null;
  }
  const button = h("button", { type: "button", onclick: save }, ...label);
  return button;
}

async function resultFile(bytes: Promise<Uint8Array>): Promise<Blob> {
  return new Blob([(await bytes).slice()], { type: "application/json" });
}

function chartFile({ player, yardstick }: App): Blob {
  const { picture } = drawChart(chartData(player, yardstick, true), 960, 420, 15);
  return new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
}

/** "paper-9-guo-seed7". */
function fileStem({ net, network, values }: Run): string {
  const words = (isOwn({ net }) || !net ? (network.name ?? "") : net).slice(0, 40).match(/[\p{L}\p{M}\p{N}]+/gu);
  return `${words?.join("-").toLowerCase() ?? "network"}-${values.algo}-seed${values.seed}`;
}
