import path from "node:path";
import { compareOutput, type Change } from "../output/compare.js";
import { scanOutput } from "../output/scan.js";
import { applyChanges } from "../output/write.js";
import type { RenderCache } from "../render/cache.js";
import { fileEndings } from "../render/formats.js";
import { render } from "../render/index.js";
import { supportEntries } from "../render/support.js";
import type { Spec } from "../spec/spec.js";
import { withProgress } from "./progress.js";
import type { Settings } from "./settings.js";
import { plural, shown } from "./terminal.js";

export interface Scope {
  /** These are only some of the specs, so what the others gave stays, in the index too. */
  readonly partial?: boolean;
  readonly cache?: RenderCache;
}

/** The stems of the modules on disk that an index exports. */
function exportedStems({ outDir, format }: Settings): string[] {
  const [ending] = fileEndings[format];
  return [...scanOutput(outDir)].flatMap(([file, role]) => {
    if (!file.endsWith(ending) || file.endsWith(".d.ts")) return [];
    const stem = file.slice(0, -ending.length);
    return role === "class" || supportEntries.includes(stem) ? [stem] : [];
  });
}

/** What must change in the output folder for it to agree with the specs. Writes nothing. */
export async function findChanges(
  specs: readonly Spec[],
  settings: Settings,
  { partial = false, cache }: Scope = {},
): Promise<Change[]> {
  const kept = partial ? exportedStems(settings) : [];
  const files = await withProgress("Generating", (onProgress) =>
    render(specs, { ...settings, kept, onProgress, ...(cache && { cache }) }),
  );
  const changes = compareOutput(settings.outDir, files);
  return partial ? changes.filter((change) => change.status !== "stale") : changes;
}

/** Carries out the changes and says what was done. Shared code is counted rather than listed. */
export function writeChanges(changes: readonly Change[], classes: number, outDir: string): void {
  applyChanges(outDir, changes);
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
