// The Share dialog: a run as a link, a QR code, files, a player for another page, and a command.
import "./share.css";
import type { App } from "../app";
import { byId, dialog, h, setText } from "../dom";
import type { Moment } from "../run/messages";
import { Signal, watch } from "../signal";
import type { Stage } from "../stage/stage";
import { clipSeconds } from "./clip";
import { commandFor } from "./command";
import { CopyField } from "./copy-field";
import { downloads } from "./downloads";
import { linkSection } from "./link-section";
import { Offer } from "./offer";
import { QrCode } from "./qr";

/** A code of a longer link is too fine to scan from across a room, so it leaves a teacher's lesson out. */
const roomCodeLength = 1500;

export function mountShare(app: App, stage: Stage): void {
  const { player, session } = app;

  function share(forRoom: boolean): void {
    const run = session.run.value;
    if (!run) {
      app.notices.note("There is no run to share yet.");
      return;
    }
    const wasPlaying = player.eager && player.state.value !== "done";
    // Someone who has paused part-way has most likely found something to show.
    const found = player.state.value === "paused" && player.cycle + player.time.value > 0;
    player.pause();
    const offer = new Offer(app, run, forRoom || found);
    if (forRoom && offer.withBook.value && offer.address.length > roomCodeLength) offer.withBook.value = false;
    const { box, qr } = openDialog(app, stage, offer);
    // A room cannot use a code that leads to this computer, and the dialog says so.
    if (forRoom && offer.reachable) qr.enlarge();
    box.addEventListener("close", () => {
      if (wasPlaying && session.run.value === run && player.state.value !== "done") player.play();
    });
  }

  byId("share").onclick = () => share(false);
  app.keyboard.add({ keys: ["q"], label: "Show this moment as a QR code", act: () => share(true) });
}

function openDialog(app: App, stage: Stage, offer: Offer): { box: HTMLDialogElement; qr: QrCode } {
  const { player, session } = app;
  const fitsQr = new Signal(true);
  const qr = new QrCode(offer.endOfRun.worker, (fits) => {
    fitsQr.value = fits;
  });
  const [link, showLink] = linkSection(offer, player, fitsQr);
  const snippet = new CopyField("input", "iframe", offer.settled);
  const command = new CopyField("input", "command", offer.settled);
  const scope = h("p", { id: "share-scope", class: "hint" });
  const trouble = h("p", { class: "trouble", role: "status" });
  const box = dialog(
    "Share this run",
    h("div", { class: "lead" }, link, qr.element),
    h(
      "div",
      { class: "ways" },
      h("span", {}, "Download"),
      h("div", {}, downloads(app, stage, offer), scope, trouble),
      h("label", { for: "share-iframe" }, "Embed in a page"),
      snippet.element,
      h("label", { for: "share-command" }, "Command line"),
      command.element,
    ),
  );
  box.id = "share-dialog";

  // A race that was paused may still move on by a few cycles.
  const signals = [
    offer.fromHere,
    offer.withBook,
    offer.check,
    offer.site,
    offer.trouble,
    offer.recording,
    offer.endOfRun.reached,
    fitsQr,
    session.moment,
  ];
  const stopShowing = watch(signals, () => {
    box.classList.toggle("recording", offer.recording.value);
    if (offer.recording.value) return setText(scope, `Recording ${clipSeconds} seconds of the stage…`);
    showLink();
    snippet.text = offer.snippet;
    command.text = commandFor(offer.run, offer.check.value ?? "", session.catalogue.value);
    setText(scope, scopeWords(offer, session.moment.value));
    setText(trouble, offer.trouble.value);
    void qr.show(offer.address);
  });
  const stopFollowing = session.run.subscribe(() => box.close());
  box.addEventListener("close", () => {
    stopShowing();
    stopFollowing();
    qr.close();
    offer.close();
    box.remove();
  });
  box.showModal();
  return { box, qr };
}

function scopeWords({ fromHere, check }: Offer, moment: Moment | null): string {
  if (fromHere.value && !moment?.done)
    return "Result, plan and history stop at this moment, with the best plan so far.";
  if (!check.value) return "Result, plan and history wait for the end. “From this moment” gives the best plan so far.";
  return "Result, plan and history cover the whole run. Opening the result shows it again.";
}
