// Each contender has a process, so that no other's garbage or type feedback slows it.
import { fork, type ForkOptions } from "node:child_process";
import type { Host } from "./host.js";

export interface ProcessOptions extends ForkOptions {
  /** The seconds that one call may take. */
  readonly timeLimit?: number;
}

export type Reply = { readonly result?: unknown; readonly error?: object };

/** Its process died, most often for want of memory. */
export class ProcessEnded extends Error {}

export function startProcess({ timeLimit, ...options }: ProcessOptions): Host {
  const child = fork(new URL("./serve.js", import.meta.url), options);
  const closed = new Promise<string>((resolve) => {
    child.on("close", (code, signal) => resolve(`its process ended with ${signal ?? code}.`));
    child.on("error", (error) => resolve(error.message));
  });
  return {
    call(call) {
      let timer: NodeJS.Timeout | undefined;
      return new Promise((resolve, reject) => {
        const late = () => reject(new Error(`no answer to "${call.name}" in ${timeLimit} s.`));
        if (timeLimit !== undefined) timer = setTimeout(late, timeLimit * 1000);
        void closed.then((why) => reject(new ProcessEnded(why)));
        child.once("message", ({ result, error }: Reply) =>
          error ? reject(Object.assign(new Error(), error)) : resolve(result),
        );
        child.send(call);
      }).finally(() => clearTimeout(timer));
    },
    stop() {
      // A user's module may have a handler for any gentler signal.
      child.kill("SIGKILL");
      return closed;
    },
  };
}
