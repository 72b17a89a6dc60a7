import { fileEndings, type Formatter } from "./formats.js";
import type { Batch, Result, Task } from "./task.js";

/** Everything that decides the result of a task. */
async function inputOf(task: Task, batch: Batch, formatter: Formatter): Promise<string> {
  const files = fileEndings[batch.format].map((ending) => task.stem + ending);
  const styles = await Promise.all(files.map((file) => formatter.styleOf(file)));
  return JSON.stringify([task, batch, styles]);
}

/** Carries results from one call of `render` to the next, so that only what changed is redone. */
export class RenderCache {
  private readonly entries = new Map<string, { input: string; result?: Result }>();

  /** Forgets the results that are out of date, and gives the tasks that are now without one. */
  async pending(tasks: readonly Task[], batch: Batch, formatter: Formatter): Promise<Task[]> {
    for (const task of tasks) {
      const input = await inputOf(task, batch, formatter);
      if (this.entries.get(task.stem)?.input !== input) this.entries.set(task.stem, { input });
    }
    return tasks.filter((task) => this.entries.get(task.stem)?.result === undefined);
  }

  record(task: Task, result: Result): void {
    const entry = this.entries.get(task.stem);
    if (entry !== undefined) entry.result = result;
  }

  resultsOf(tasks: readonly Task[]): Result[] {
    return tasks.flatMap((task) => this.entries.get(task.stem)?.result ?? []);
  }
}
