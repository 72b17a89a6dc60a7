import path from "node:path";
import type { Change } from "../output/compare.js";
import { STALE_SECONDS } from "../output/lock.js";
import { shown } from "../project/paths.js";
import type { Run } from "../project/run.js";
import { plural } from "../spec/words.js";
import { withProgress } from "./progress.js";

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
export async function writeOutput(run: Run, formerOut?: string): Promise<void> {
  const onWait = (): void =>
    console.error(
      `Waiting for another run that writes to ${shown(run.settings.outDir)}. ` +
        `If it was killed, that takes ${STALE_SECONDS} s at most.`,
    );
  const changes = await withProgress("Generating", (onProgress) => run.update(onProgress, onWait));
  const { settings, specs } = run;
  printChanges(changes, specs.length, settings.outDir);
  // A remark is made once, when a folder or a format is first written.
  if (!changes.some((one) => one.status === "missing" && one.path.startsWith("index."))) return;
  const { formatWarning, leftBehind } = await import("../project/notes.js");
  const notes = [formatWarning(settings) ?? [], leftBehind(settings, specs, formerOut)];
  for (const note of notes.flat()) console.error(`warning: ${note}`);
}
