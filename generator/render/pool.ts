import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { MonomapError } from "./error.js";
import { finish, type Files } from "./finish.js";
import type { Format } from "./formats.js";
import type { Module } from "./modules.js";
import type { Formatter } from "./prettier.js";

/** What all the modules of one run have in common. */
export interface Batch {
  readonly format: Format;
  readonly outDir: string;
}

/** A thread has to load and warm up Prettier, which pays only for about this much code. */
const charactersPerThread = 300_000;
const maxThreads = 8;

function threadsFor(modules: readonly Module[]): number {
  const characters = modules.reduce((sum, module) => sum + module.code.length, 0);
  return Math.min(Math.floor(characters / charactersPerThread), availableParallelism(), maxThreads);
}

async function finishIn(worker: Worker, module: Module): Promise<Files> {
  worker.postMessage(module);
  try {
    const [files] = (await once(worker, "message")) as [Files];
    return files;
  } catch (error) {
    // An error loses its class on the way between threads.
    const ours = error instanceof Error && error.name === "MonomapError";
    throw ours ? new MonomapError(error.message) : error;
  }
}

/** Finishes every module: in this thread or, if there is much to do, in a thread per core. */
export async function finishAll(
  modules: readonly Module[],
  batch: Batch,
  formatter: Formatter,
  onFinished: (module: Module, files: Files) => void,
): Promise<void> {
  const queue = modules.values();
  async function drain(run: (module: Module) => Promise<Files>): Promise<void> {
    for (const module of queue) onFinished(module, await run(module));
  }

  const threads = threadsFor(modules);
  if (threads < 2) return drain((module) => finish(module, batch.format, formatter));

  // Formatting makes much short-lived garbage, and the default young generation is small for it.
  const resourceLimits = { maxYoungGenerationSizeMb: 192 };
  const options = { workerData: batch, execArgv: [], resourceLimits };
  const script = new URL("./worker.js", import.meta.url);
  const workers = Array.from({ length: threads }, () => new Worker(script, options));
  try {
    await Promise.all(workers.map((worker) => drain((module) => finishIn(worker, module))));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
