import type { Spec } from "../spec/spec.js";
import { finish, type Files, type Module } from "./finish.js";
import { importEnding, type Dialect, type Formatter, type Style } from "./formats.js";
import { classModule } from "./modules.js";

/** What all the tasks of one run have in common. */
export interface Batch extends Dialect, Style {
  readonly outDir: string;
}

/** One module to make: a spec's class, or one whose code is at hand. Plain data. */
export type Task = Spec | Module;

export interface Result {
  readonly files: Files;
  /** What the files need of the support modules. */
  readonly imports: readonly string[];
}

export async function perform(task: Task, batch: Batch, formatter: Formatter): Promise<Result> {
  const module =
    "code" in task ? task : classModule(task, batch.outDir, importEnding(batch), batch);
  return { files: await finish(module, batch, formatter), imports: module.imports };
}
