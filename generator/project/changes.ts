import { compareOutput, type Change } from "../output/compare.js";
import { scanOutput } from "../output/scan.js";
import type { RenderCache } from "../render/cache.js";
import { fileEndings } from "../render/formats.js";
import { render } from "../render/index.js";
import { supportEntries } from "../render/support.js";
import type { Spec } from "../spec/spec.js";
import type { Settings } from "./settings.js";

export interface Scope {
  /** These are only some of the specs, so what the others gave stays, in the index too. */
  readonly partial?: boolean;
  readonly cache?: RenderCache;
  readonly onProgress?: (done: number, total: number) => void;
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
  { partial = false, ...options }: Scope = {},
): Promise<Change[]> {
  const kept = partial ? exportedStems(settings) : [];
  const files = await render(specs, { ...settings, ...options, kept });
  const changes = compareOutput(settings.outDir, files);
  return partial ? changes.filter((change) => change.status !== "stale") : changes;
}
