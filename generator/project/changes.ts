import { compareOutput, type Change } from "../output/compare.js";
import type { RenderCache } from "../render/cache.js";
import { render } from "../render/index.js";
import type { Spec } from "../spec/spec.js";
import { keptIn } from "./kept.js";
import type { Settings } from "./settings.js";
import { selectSpecs } from "./specs.js";

export interface Scope {
  /** These are only some of the specs, so what the others gave stays, in the index too. */
  readonly partial?: boolean;
  readonly cache?: RenderCache;
  readonly onProgress?: (done: number, total: number) => void;
}

/** What must change in the output folder for it to agree with the specs. Writes nothing. */
export async function findChanges(
  specs: readonly Spec[],
  settings: Settings,
  { partial = false, ...options }: Scope = {},
): Promise<Change[]> {
  const kept = partial ? keptIn(settings, specs) : { stems: [], needs: [] };
  if (kept === undefined) {
    // The other classes could not work with our support code, so they are written anew too.
    const all = (await selectSpecs(settings, [])).specs;
    const others = all.filter(({ stem }) => !specs.some((spec) => spec.stem === stem));
    return findChanges([...specs, ...others], settings, options);
  }
  const files = await render(specs, { ...settings, ...options, kept });
  const changes = compareOutput(settings.outDir, files);
  return partial ? changes.filter((change) => change.status !== "stale") : changes;
}
