// Predictions: the reader picks a choice and watches the question's scenes, and then the answer unfolds.
import "./questions.css";
import type { App } from "../app";
import { byId, h, setText } from "../dom";
import { Signal, watch } from "../signal";
import type { Book } from "./book";
import type { Chapter, Scene } from "./chapter";

export function mountQuestions({ player, session }: App, book: Book): void {
  const questions = new WeakMap<Chapter, Question[]>();
  const touched = new Signal(0);
  /** The links of the runs that have been played to their end in this chapter. */
  const watched = new Set<string | undefined>();

  watch([book.chapter], () => {
    const chapter = book.chapter.value;
    watched.clear();
    if (!chapter || questions.has(chapter)) return;
    questions.set(
      chapter,
      findQuestions(chapter).map((parts) => new Question(parts, () => touched.value++)),
    );
    // Space has nothing more to do on a choice that is picked, so it plays the scene, as it does elsewhere.
    chapter.element.onkeydown = (event) => {
      if (event.key !== " " || !(event.target instanceof HTMLInputElement) || !event.target.checked) return;
      event.preventDefault();
      player.toggle();
    };
  });
  watch([book.chapter, book.runs.changed, session.run, player.state, touched], () => {
    const [chapter, run] = [book.chapter.value, session.run.value];
    if (run) watched[player.state.value === "done" && session.moment.value?.done ? "add" : "delete"](run.link);
    const isWatched = (scene: Scene): boolean => watched.has(book.runs.of(scene));
    for (const question of (chapter && questions.get(chapter)) ?? []) question.update(isWatched);
  });
}

interface Parts {
  choices: HTMLElement;
  scenes: Scene[];
  answer: HTMLDetailsElement;
}

/** A question's answer is the next one, and its scenes are those in between, or else the last one before it. */
function findQuestions({ element, scenes }: Chapter): Parts[] {
  const found: { choices: HTMLElement; scenes: Scene[]; before?: Scene; answer?: HTMLDetailsElement }[] = [];
  let passed = 0;
  for (const part of element.querySelectorAll<HTMLElement>(".choices, .scene, details")) {
    const open = found.at(-1);
    const scene = part === scenes[passed]?.anchor ? scenes[passed++] : undefined;
    if (part.matches(".choices")) found.push({ choices: part, scenes: [], before: scenes[passed - 1] });
    else if (!open || open.answer) continue;
    else if (scene) open.scenes.push(scene);
    else if (part instanceof HTMLDetailsElement) open.answer = part;
  }
  return found.map(({ choices, scenes, before, answer }) => {
    if (!answer) {
      answer = h("details", {}, h("summary", { lang: "en" }, "Answer"));
      (scenes.at(-1)?.anchor ?? choices).closest(".chapter > *")?.after(answer);
    }
    return { choices, answer, scenes: scenes.length === 0 && before ? [before] : scenes };
  });
}

class Question {
  private readonly verdict = h("p", { class: "verdict", role: "status", lang: "en", dir: "ltr" });
  private readonly right: number[];
  private picked: number | null = null;
  /** The answer unfolds by itself once for each pick, so that it can be folded again. */
  private waiting = false;

  constructor(
    private readonly parts: Parts,
    changed: () => void,
  ) {
    const choices = [...parts.choices.children];
    this.right = choices.flatMap((choice, index) => (choice.matches(".right") ? [index] : []));
    for (const [index, choice] of choices.entries()) {
      choice.querySelector("input")?.addEventListener("change", () => {
        [this.picked, this.waiting] = [index, true];
        changed();
      });
    }
    parts.answer.before(this.verdict);
    parts.answer.ontoggle = changed;
  }

  update(isWatched: (scene: Scene) => boolean): void {
    const { choices, scenes, answer } = this.parts;
    const unwatched = scenes.find((scene) => !isWatched(scene));
    const due = this.waiting && scenes.length > 0 && !unwatched;
    if (due) answer.open = true;
    if (answer.open) this.waiting = false;
    choices.classList.toggle("answered", answer.open);
    const outcome = this.picked === null || !answer.open ? "" : this.right.includes(this.picked) ? "right" : "wrong";
    this.verdict.className = `verdict ${outcome}`;
    setText(this.verdict, this.words(outcome, unwatched));
    // On a phone it is the page that would scroll, away from the stage.
    const panel = byId("panel-learn");
    if (due && panel.scrollHeight > panel.clientHeight) answer.scrollIntoView({ block: "nearest" });
  }

  private words(outcome: string, unwatched: Scene | undefined): string {
    const letters = this.right.map((index) => String.fromCharCode(65 + (index % 26)));
    if (outcome === "right") return "✓ You were right.";
    if (outcome === "wrong") return `✗ Not this time: the answer is ${letters.join(" or ")}.`;
    if (!this.waiting) return "";
    if (!unwatched) return "Now open the answer.";
    const name = this.parts.scenes.length > 1 ? `“${unwatched.anchor.textContent}”` : "the run";
    return `Now watch ${name} to its end.`;
  }
}
