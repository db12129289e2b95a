// The top of the Share dialog: the link, where it opens, and whatever may keep it from arriving.

import { h, setText } from "../dom";
import type { Player } from "../run/player";
import { type Signal, watch } from "../signal";
import { thousands } from "../words";
import { CopyField } from "./copy-field";
import { wholeRunButton } from "./downloads";
import type { Offer } from "./offer";
import { hereIsPrivate, rememberSite } from "./site";

/** The shortest limit on a message among the common chat tools. */
const chatLength = 2000;

/** Returns the section, and a function that brings it up to date. */
export function linkSection(offer: Offer, player: Player, fitsQr: Signal<boolean>): [HTMLElement, () => void] {
  const link = new CopyField("textarea", "link", offer.settled);
  link.button.className = "primary";
  link.button.autofocus = true;
  const moment = h("span", {});
  const promise = h("span", { role: "status" });
  const count = h("span", {});
  const length = h("p", {});
  const tooLong = h("div", { id: "share-long", class: "caution" }, length, wholeRunButton(offer));

  function start(fromHere: boolean, ...words: (string | Node)[]): HTMLElement {
    const onchange = (): void => {
      offer.fromHere.value = fromHere;
    };
    const checked = fromHere === offer.fromHere.value;
    return h("label", {}, h("input", { type: "radio", name: "share-from", checked, onchange }), ...words);
  }

  function show(): void {
    const { address } = offer;
    link.text = address;
    setText(moment, `, cycle ${thousands(player.cycle)}`);
    setText(promise, checkWords(offer.check.value));
    const reached = offer.check.value === "" && offer.endOfRun.reached.value;
    setText(count, reached ? ` So far: cycle ${thousands(reached)}.` : "");
    const barred = [address.length > chatLength && "some chat tools", !fitsQr.value && "a QR code"].filter(Boolean);
    tooLong.hidden = barred.length === 0;
    const size = `At ${thousands(address.length)} characters, this link is too long for ${barred.join(" and for ")}.`;
    const instead = offer.withBook.value
      ? "Leave the lesson out, and send it as a file: the pencil in the Learn panel saves one."
      : "Send the result file: opening it in Antwave shows this run.";
    setText(length, `${size} ${instead}`);
  }

  const starts = [start(false, "From the start"), start(true, "From this moment", moment)];
  const section = h(
    "div",
    { class: "link" },
    h("div", { class: "segments", role: "radiogroup", "aria-label": "Where the link opens" }, ...starts),
    h("label", { for: "share-link", class: "unseen" }, "Link"),
    link.element,
    offer.withBook.value !== null && bookSwitch(offer),
    h("p", { id: "share-check", class: "hint" }, promise, count),
    tooLong,
    hereIsPrivate && siteField(offer),
  );
  return [section, show];
}

function bookSwitch({ withBook }: Offer): HTMLElement {
  const box = h("input", { type: "checkbox", checked: withBook.value === true });
  box.onchange = () => {
    withBook.value = box.checked;
  };
  return h("p", {}, h("label", {}, box, " With the lesson"));
}

function checkWords(check: string | null): string {
  if (check === null) return "The end of the run could not be worked out, so the link has no check. It still replays.";
  if (check === "") return "Working out the end of the run, for the link's check. The link replays without it too.";
  return `Whoever opens it gets this very run. At the end, the page checks that the digest is ${check}.`;
}

/** Lets a page on this computer hand out links to a copy that others can reach. */
function siteField(offer: Offer): HTMLElement {
  const { site } = offer;
  const oninput = (): void => {
    site.value = field.value;
    rememberSite(field.value);
  };
  const attributes = { id: "share-site", inputmode: "url", value: site.value, spellcheck: "false", oninput };
  const field = h("input", { ...attributes, placeholder: "https://example.org/antwave/" });
  const label = h("label", { for: "share-site" });
  const box = h("div", { class: "site" }, label, field);
  watch([site], () => {
    const known = offer.reachable;
    box.classList.toggle("caution", !known);
    field.ariaInvalid = String(!known && site.value.trim() !== "");
    setText(
      label,
      known
        ? "The link leads to the Antwave at this address:"
        : "This link works only on this computer. Send others the result file, or give an address where they can open Antwave:",
    );
  });
  return box;
}
