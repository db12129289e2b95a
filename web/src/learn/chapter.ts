// The parts of a chapter that core/book has rendered.

export interface Scene {
  anchor: HTMLAnchorElement;
  fragment: string;
  /** Its line in the lesson's text. */
  line: number;
}

export interface Chapter {
  id: string;
  title: string;
  element: HTMLElement;
  scenes: Scene[];
}

export function readChapter(element: HTMLElement): Chapter {
  return {
    id: element.id.replace("chapter-", ""),
    title: element.querySelector("h2")?.textContent?.slice(0, 200) || "Untitled",
    element,
    scenes: [...element.querySelectorAll<HTMLAnchorElement>("a.scene")].map((anchor) => ({
      anchor,
      fragment: anchor.getAttribute("href") ?? "",
      line: Number(anchor.dataset.line),
    })),
  };
}
