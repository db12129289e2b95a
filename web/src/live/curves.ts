// The lab's figure of blocking against load. The solver draws it, so it is the same as the command line's.
import { csvFile, download, h } from "../dom";
import type { Study } from "../lab/study";
import type { Picture } from "../lab/study-panel";
import type { Cell, StudyPlan } from "../run/messages";

const [fileWidth, leastWidth] = [640, 240];

export function paintCurves(plan: StudyPlan, open: (run: number) => void, study: Study): Picture {
  const host = h("div", { class: "curves", role: "img", "aria-label": `Plot of ${plan.measure.label}` });
  const numbers = h("tbody");
  let width = 0;

  async function draw(): Promise<void> {
    width = host.clientWidth;
    // A study that cannot answer has its own complaint.
    const file = width > 0 && (await study.figure(Math.max(leastWidth, width)).catch(() => null));
    if (!file) return;
    const first = host.childElementCount === 0;
    host.replaceChildren(
      new DOMParser().parseFromString(new TextDecoder().decode(file), "image/svg+xml").documentElement,
    );
    if (first) host.scrollIntoView({ block: "nearest" });
  }

  new ResizeObserver(() => host.clientWidth !== width && draw()).observe(host);
  host.onclick = ({ target }) => {
    const run = (target as SVGElement).dataset.run;
    if (run) open(Number(run));
  };

  const save = (label: string, name: string, make: () => Promise<Blob>): HTMLElement =>
    h("button", { type: "button", onclick: () => make().then((file) => download(name, file), draw) }, label);
  const svgFile = async (): Promise<Blob> =>
    new Blob([(await study.figure(fileWidth)).slice()], { type: "image/svg+xml" });
  const files = h(
    "div",
    { class: "curves-files" },
    save("Figure as SVG", "antwave-blocking.svg", svgFile),
    save("Its points as CSV", "antwave-blocking.csv", async () => csvFile(await study.points())),
  );
  const headings = [plan.axes.map(({ key }) => key).join(", "), "Mean", "95% interval"];
  const head = h("thead", {}, h("tr", {}, ...headings.map((text) => h("th", { scope: "col" }, text))));
  const row = ({ values, spread, tallies }: Cell): HTMLElement => {
    const [mean, median] = [spread?.mean.toPrecision(3), tallies[tallies.length >> 1]];
    const opener = median
      ? h("button", { type: "button", class: "quiet", onclick: () => open(median.first) }, mean)
      : "not run";
    const interval = spread?.interval?.map((end) => Number(end.toPrecision(3))).join(" to ");
    return h("tr", {}, h("th", { scope: "row" }, values.join(", ")), h("td", {}, opener), h("td", {}, interval));
  };
  return {
    element: h(
      "div",
      {},
      host,
      files,
      h("details", {}, h("summary", {}, "The numbers"), h("table", {}, head, numbers)),
    ),
    show(cells) {
      numbers.replaceChildren(...cells.map(row));
      void draw();
    },
  };
}
