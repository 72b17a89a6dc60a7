import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { MonomapError } from "./error.js";
import type { Formatter } from "./formats.js";
import { perform, type Batch, type Result, type Task } from "./task.js";

/** A thread has to load and warm up the templates and Prettier, which pays only for this many. */
const classesPerThread = 16;
const maxThreads = 8;

export function threadsFor(classes: number): number {
  return Math.min(Math.floor(classes / classesPerThread), availableParallelism(), maxThreads);
}

async function performIn(worker: Worker, task: Task): Promise<Result> {
  worker.postMessage(task);
  try {
    const [result] = (await once(worker, "message")) as [Result];
    return result;
  } catch (error) {
    // An error loses its class on the way between threads.
    const ours = error instanceof Error && error.name === "MonomapError";
    throw ours ? new MonomapError(error.message) : error;
  }
}

/** Performs tasks in this thread or, given two threads or more, in those. */
export class Pool {
  private readonly workers: readonly Worker[];
  private readonly lanes: readonly ((task: Task) => Promise<Result>)[];

  constructor(threads: number, batch: Batch, formatter: Formatter) {
    // Formatting makes much short-lived garbage, and the default young generation is small for it.
    const resourceLimits = { maxYoungGenerationSizeMb: 192 };
    const options = { workerData: batch, execArgv: [], resourceLimits };
    const script = new URL("./worker.js", import.meta.url);
    const length = threads > 1 ? threads : 0;
    this.workers = Array.from({ length }, () => new Worker(script, options));
    this.lanes =
      length > 0
        ? this.workers.map((worker) => (task) => performIn(worker, task))
        : [(task) => perform(task, batch, formatter)];
  }

  async run(tasks: readonly Task[], onDone: (task: Task, result: Result) => void): Promise<void> {
    const queue = tasks.values();
    await Promise.all(
      this.lanes.map(async (lane) => {
        for (const task of queue) onDone(task, await lane(task));
      }),
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
