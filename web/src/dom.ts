type Child = Node | string | null | undefined | false;
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => void)>;

/** Makes an element. `onclick` and the like take a listener, and a string child is always text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

/** Makes an SVG element, as `h` does. */
export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/** Finds an element that index.html is known to have. */
export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element as E;
}

/** Sets text only if it differs, so that a live region does not repeat itself. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The value of one of the theme's colours, such as "--ink". */
export function colour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Makes a modal dialog with a title and a close button. The caller shows it with `showModal`. */
export function dialog(title: string, ...children: Child[]): HTMLDialogElement {
  const close = h("button", { type: "button", class: "quiet", "aria-label": "Close", onclick: () => box.close() }, "✕");
  const box = h(
    "dialog",
    { "aria-label": title },
    h("div", { class: "title" }, h("h2", {}, title), close),
    ...children,
  );
  document.body.append(box);
  return box;
}

/** The start of a file's name, made from a title. It is empty if the title has no letters or digits. */
export function fileStem(title: string): string {
  return (title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-").slice(0, 60);
}

/** Hands the visitor a file. */
export function download(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Without a byte-order mark Excel would misread accented names. */
export function csvFile(bytes: Uint8Array): Blob {
  return new Blob(["\uFEFF", bytes as Uint8Array<ArrayBuffer>], { type: "text/csv;charset=utf-8" });
}
