import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch, type FSWatcher } from "chokidar";
import { isWithin } from "./paths.js";

/** An editor's save is often several events. They are over after about this many milliseconds. */
const settleTime = 20;
/** Network and container mounts may send no events, so we also look this often unprompted. */
const pollTime = 1000;

function existingParent(file: string): string {
  const parent = path.dirname(file);
  return fs.existsSync(parent) || parent === file ? parent : existingParent(parent);
}

/** Says when it is worth looking at some files and folders again. They need not exist yet. */
export class Watcher {
  private watcher: FSWatcher | undefined;
  private targets = "";
  private stirred = false;
  private wake: (() => void) | undefined;

  /** Replaces what is watched. It watches from the parents, since a save may replace a file. */
  async follow(targets: readonly string[]): Promise<void> {
    if (targets.join("\0") === this.targets) return;
    this.targets = targets.join("\0");
    await this.watcher?.close();
    const related = (file: string): boolean =>
      targets.some((target) => isWithin(file, target) || isWithin(target, file));
    const stir = (): void => {
      this.stirred = true;
      this.wake?.();
    };
    const parents = [...new Set(targets.map(existingParent))];
    this.watcher = watch(parents, { ignoreInitial: true, ignored: (file) => !related(file) });
    // Raw events too: the others leave out a second save that closely follows the first.
    this.watcher.on("all", stir).on("raw", stir).on("error", stir);
    // If the system refuses to watch, polling still finds every change.
    await Promise.race([once(this.watcher, "ready").catch(stir), sleep(pollTime)]);
  }

  /** Resolves once `hasChanged` is true. */
  async until(hasChanged: () => Promise<boolean>): Promise<void> {
    for (this.stirred = false; !(await hasChanged()); this.stirred = false) {
      if (!this.stirred) {
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, pollTime);
          this.wake = () => (clearTimeout(timer), resolve());
        });
      }
      await sleep(settleTime);
    }
  }
}
