// What Table 1 and the sweep have in common: a button that starts and cancels, progress, a picture and a CSV file.
import type { App } from "../app";
import { download, h, setText } from "../dom";
import type { Cell, Design, StudyPlan } from "../run/messages";
import { count, thousands } from "../words";
import { Complaint } from "./complaint";
import { Study } from "./study";
import { visit } from "./visit";

/** A study's results as they come in. */
export interface Picture {
  element: HTMLElement;
  show(cells: Cell[]): void;
}

/** Makes a picture. It calls `open` with the number of a run that the visitor picks. */
export type Painter = (plan: StudyPlan, open: (run: number) => void, study: Study) => Picture;

export class StudyPanel {
  readonly element: HTMLElement;

  private readonly button = h("button", { type: "submit", class: "primary" });
  private readonly progress = h("progress", { "aria-label": "Runs done", hidden: true });
  private readonly tally = h("span", { class: "hint" });
  /** Heard once at the end, where the tally would be heard at every run. */
  private readonly ending = h("span", { class: "hint", role: "status" });
  private readonly complaint = new Complaint();
  private readonly results = h("div", { class: "results" });
  private readonly save = h("button", { type: "button", hidden: true, onclick: () => this.export() }, "Download CSV");
  private shown: Study | null = null;
  private working: Study | null = null;

  /** Its element belongs in a form, which calls `toggle` when it is submitted. */
  constructor(
    private readonly app: App,
    private readonly verb: string,
    private readonly fileName: string,
  ) {
    const controls = h("div", { class: "lab-controls" }, this.button, this.progress, this.tally, this.ending);
    this.element = h("div", {}, controls, this.complaint.element, this.results, this.save);
    this.setWorking(null);
  }

  /** Starts a study, or cancels the one at work. A design that is refused leaves the last results in place. */
  async toggle(design: () => Design, paint: Painter): Promise<void> {
    if (this.working) return this.cancel(this.working);
    let study: Study | null = null;
    try {
      study = new Study(design());
      this.setWorking(study);
      const plan = await study.plan();
      this.present(study, plan, paint);
      await study.run(plan);
      if (this.working === study) this.setWorking(null, `${count(plan.runs, "run")} done.`);
    } catch (cause) {
      if (study !== this.shown) study?.close();
      if (study && this.working !== study) return;
      this.setWorking(null);
      this.complaint.show(cause);
    }
  }

  private cancel(study: Study): void {
    if (study === this.shown) study.cancel();
    else study.close();
    this.setWorking(null, study === this.shown ? "Cancelled. The finished runs are shown." : "Cancelled.");
  }

  private setWorking(study: Study | null, ending = ""): void {
    this.working = study;
    this.button.textContent = study ? "Cancel" : this.verb;
    this.button.classList.toggle("primary", !study);
    this.progress.hidden = this.tally.hidden = !study;
    this.progress.removeAttribute("value");
    this.tally.textContent = "";
    this.ending.textContent = ending;
    this.complaint.clear();
  }

  private present(study: Study, plan: StudyPlan, paint: Painter): void {
    this.shown?.close();
    this.shown = study;
    const picture = paint(plan, (run) => this.open(study, run), study);
    const refusals = h("p", { class: "hint" });
    const caveat = h("p", { class: "blocked" });
    this.results.replaceChildren(
      caveat,
      picture.element,
      refusals,
      ...plan.notes.map((note) => h("p", { class: "hint" }, note)),
    );
    const show = (): void => {
      const { cells, caveats, runs } = study.summary.value;
      picture.show(cells);
      const reasons = new Set(cells.flatMap(({ refusal }) => (refusal ? [`Refused: ${refusal}.`] : [])));
      setText(caveat, caveats.length > 0 ? `Caution: ${caveats.join("; in other runs, ")}.` : "");
      setText(refusals, [...reasons].join(" "));
      this.save.hidden = runs === 0;
      if (this.working !== study) return;
      Object.assign(this.progress, { max: plan.runs, value: runs });
      this.tally.textContent = `${thousands(runs)} of ${thousands(plan.runs)}`;
    };
    study.summary.subscribe(show);
    show();
    // Cancel stays in sight even where the whole picture does not fit.
    for (const part of [this.results, this.button]) part.scrollIntoView({ block: "nearest" });
  }

  private async open(study: Study, run: number): Promise<void> {
    try {
      const { link, cycles } = await study.find(run);
      await visit(this.app, link, cycles);
    } catch (cause) {
      this.complaint.show(cause);
    }
  }

  private async export(): Promise<void> {
    try {
      const csv = await this.shown?.csv();
      if (csv) download(this.fileName, csv.file);
      if (csv?.links === false) this.ending.textContent = "The file has no links: each would hold this whole network.";
    } catch (cause) {
      this.complaint.show(cause);
    }
  }
}
