import { GoWorker, type Reply, type WorkerOptions } from "../go-worker";
import type { Payload } from "../worker-messages";
import type { SolverMethods } from "./messages";

export type Method = keyof SolverMethods;
export type RequestOf<M extends Method> = SolverMethods[M]["request"];
export type ReplyTo<M extends Method> = Reply<SolverMethods[M]["reply"]>;

/** The solver's program in a worker, with the types of its messages. */
export interface Solver {
  call<M extends Method>(method: M, request: RequestOf<M>, payload?: Payload): Promise<ReplyTo<M>>;
  close(): void;
}

export function newSolver(options?: WorkerOptions): Solver {
  return new GoWorker("solver.wasm", options);
}
