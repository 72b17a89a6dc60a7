import fs from "node:fs";
import path from "node:path";
import { whileLocked } from "../output/lock.js";
import { RenderCache } from "../render/cache.js";
import { SpecError } from "../spec/index.js";
import type { Spec } from "../spec/spec.js";
import type { Scope } from "./changes.js";
import type { Flags } from "./choices.js";
import { configName, resolveSettings, type Settings } from "./settings.js";
import { selectSpecs, specFilesOf } from "./specs.js";
import { Watcher } from "./watcher.js";

export interface WatchActions {
  generate(specs: readonly Spec[], settings: Settings, scope: Scope): Promise<void>;
  /** A pass has failed. The watch goes on. */
  onError(error: unknown): Promise<unknown>;
  /** The first pass is over, and no later change will be missed. */
  onReady(settings: Settings): void;
}

/** Tells one version of a file from the next. */
function stampOf(file: string): string {
  try {
    const { ino, size, ctimeMs } = fs.statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return "absent";
  }
}

/** Generates now and after every change to a spec, the config or a file with the user's types. */
export async function watch(
  flags: Flags,
  names: readonly string[],
  actions: WatchActions,
): Promise<never> {
  // A config that is bad from the start leaves us with no folder to watch, so it ends the command.
  let settings = resolveSettings(flags);
  let dependencies: readonly string[] = [];
  const cache = new RenderCache();
  const watcher = new Watcher();
  const listSpecs = () => specFilesOf(settings).catch(() => []);
  const otherInputs = () => [settings.configFile ?? path.resolve(configName), ...dependencies];

  for (let first = true; ; first = false) {
    // Files are stamped before they are read, so a save in the middle of a pass starts another.
    const stamps = new Map<string, string>();
    const stamp = (files: readonly string[]): void => {
      for (const file of files) if (!stamps.has(file)) stamps.set(file, stampOf(file));
    };
    stamp(otherInputs());
    try {
      settings = resolveSettings(flags);
      stamp([...(await listSpecs()), ...names.map((name) => path.resolve(name))]);
      await whileLocked(settings.outDir, async () => {
        const selection = await selectSpecs(settings, names);
        stamp((dependencies = selection.dependencies));
        await actions.generate(selection.specs, settings, { partial: names.length > 0, cache });
      });
    } catch (error) {
      if (error instanceof SpecError) dependencies = [...dependencies, ...error.dependencies];
      dependencies = [...new Set(dependencies)];
      stamp([...(await listSpecs()), ...otherInputs()]);
      await actions.onError(error);
    }

    await watcher.follow([settings.specsDir, ...otherInputs()]);
    if (first) actions.onReady(settings);
    await watcher.until(
      async () =>
        [...stamps].some(([file, known]) => stampOf(file) !== known) ||
        (await listSpecs()).some((file) => !stamps.has(file)),
    );
  }
}
