import fs from "node:fs";
import path from "node:path";
import { RenderCache } from "../render/cache.js";
import { SpecError } from "../spec/index.js";
import { findChanges, writeChanges } from "./changes.js";
import { reportFailure } from "./failure.js";
import type { Flags } from "./options.js";
import { configName, resolveSettings } from "./settings.js";
import { selectSpecs, specFilesOf } from "./specs.js";
import { shown } from "./terminal.js";
import { Watcher } from "./watcher.js";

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
export async function watch(flags: Flags, names: readonly string[]): Promise<never> {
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
      const selection = await selectSpecs(settings, names);
      stamp((dependencies = selection.dependencies));
      const scope = { partial: names.length > 0, cache };
      const changes = await findChanges(selection.specs, settings, scope);
      writeChanges(changes, selection.specs.length, settings.outDir);
    } catch (error) {
      if (error instanceof SpecError) dependencies = [...dependencies, ...error.dependencies];
      dependencies = [...new Set(dependencies)];
      stamp([...(await listSpecs()), ...otherInputs()]);
      await reportFailure(error);
    }

    await watcher.follow([settings.specsDir, ...otherInputs()]);
    if (first) console.log(`Watching ${shown(settings.specsDir)} for changes. Ctrl-C stops.`);
    await watcher.until(
      async () =>
        [...stamps].some(([file, known]) => stampOf(file) !== known) ||
        (await listSpecs()).some((file) => !stamps.has(file)),
    );
  }
}
