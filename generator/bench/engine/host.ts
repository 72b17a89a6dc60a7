// What a race asks of a contender, and the host that answers in this process.
import type { Round } from "./trial.js";

/** What the `start(job)` of a contender's module gives. */
export interface Contender<Facts> {
  /** Times these operations, or all that it has. */
  round(names?: readonly string[]): Round;
  /** Whatever else it has measured. It is asked last, while nothing else runs. */
  facts(): Facts;
}

export type Call =
  | { readonly name: "start"; readonly module: string; readonly job: unknown }
  | { readonly name: "round"; readonly operations: readonly string[] | undefined }
  | { readonly name: "facts" };

export interface Host {
  /** One call may be open at a time. */
  call(call: Call): Promise<unknown>;
  stop?(): Promise<unknown>;
}

export function hostHere(): Host {
  let contender: Contender<unknown>;
  return {
    async call(call) {
      if (call.name === "round") return contender.round(call.operations);
      if (call.name === "facts") return contender.facts();
      const { start } = (await import(call.module)) as {
        start: (job: unknown) => Promise<Contender<unknown>>;
      };
      contender = await start(call.job);
      return undefined;
    },
  };
}
