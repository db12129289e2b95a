import { sentence } from "../words";
import type { Scene } from "./chapter";

/** Something wrong on a line of a lesson's text. */
export interface Fault {
  line: number;
  cause: string;
}

export function brokenScene({ line }: Scene, cause: unknown): Fault {
  return { line, cause: `this scene is broken. ${sentence(cause)}` };
}

export function faultWords({ line, cause }: Fault): string {
  return sentence(`In the lesson, line ${line}: ${cause}`);
}
