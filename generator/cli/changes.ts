import path from "node:path";
import type { Change } from "../output/compare.js";
import { whileLocked } from "../output/lock.js";
import { applyChanges } from "../output/write.js";
import { findChanges, type Scope } from "../project/changes.js";
import { shown } from "../project/paths.js";
import type { Settings } from "../project/settings.js";
import type { Spec } from "../spec/spec.js";
import { plural } from "../spec/words.js";
import { withProgress } from "./progress.js";

/** `findChanges`, with its progress shown. */
export function changesFor(
  specs: readonly Spec[],
  settings: Settings,
  scope: Scope = {},
): Promise<Change[]> {
  return withProgress("Generating", (onProgress) =>
    findChanges(specs, settings, { ...scope, onProgress }),
  );
}

/** Says what was done. Shared code is counted rather than listed. */
function printChanges(changes: readonly Change[], classes: number, outDir: string): void {
  for (const verb of ["wrote", "removed"]) {
    const paths = changes
      .filter((change) => (change.status === "stale") === (verb === "removed"))
      .map((change) => change.path);
    const shared = paths.filter((file) => file.startsWith("support/"));
    const listed = shared.length > 3 ? paths.filter((file) => !shared.includes(file)) : paths;
    for (const file of listed) console.log(`${verb} ${shown(path.join(outDir, file))}`);
    if (listed === paths) continue;
    console.log(`${verb} ${shown(path.join(outDir, "support"))}/ (${shared.length} files)`);
  }
  console.log(`${plural(classes, "class", "classes")} up to date in ${shown(outDir)}.`);
}

/** Brings the output folder up to date, and says what that took. */
export async function writeOutput(
  specs: readonly Spec[],
  settings: Settings,
  scope: Scope = {},
  formerOut?: string,
): Promise<void> {
  await whileLocked(settings.outDir, async () => {
    const changes = await changesFor(specs, settings, scope);
    applyChanges(settings.outDir, changes);
    printChanges(changes, specs.length, settings.outDir);
    // A remark is made once, when a folder or a format is first written.
    if (!changes.some((one) => one.status === "missing" && one.path.startsWith("index."))) return;
    const { formatWarning, leftBehind } = await import("../project/notes.js");
    const notes = [formatWarning(settings) ?? [], leftBehind(settings, specs, formerOut)];
    for (const note of notes.flat()) console.error(`warning: ${note}`);
  });
}
