import type { CachePlan } from "../../../plan/kinds/cache.js";
import { describeRows } from "../../../plan/kinds/map.js";
import { commentLines } from "../../../types/code.js";
import { roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { addMapRows } from "./map-rows.js";

/** Each class adds to the one before it. */
const LAYERS = [
  ["kinds/cache/timed", "TimedChain"],
  ["kinds/cache/entries", "EntryStore"],
  ["kinds/cache/loading", "LoadingStore"],
] as const;

const SENTENCE = "A cache that evicts by size and by age, with no timers, and can load its values.";

export function cacheSource(file: SourceFile, plan: CachePlan): KindSource {
  const { spec } = plan;
  const key = roleOf(file, "key", spec.key);
  const value = roleOf(file, "value", spec.value);
  const rows = addMapRows(file, plan, key, value);
  const common = { ...rows, Loadable: `${value.type} | PromiseLike<${value.type}>` };
  let Base = rows.Base;
  for (const [template, name] of LAYERS) Base = file.addClass(template, name, { ...common, Base });
  const text = file.fill("kinds/cache", {
    ...common,
    Store: Base,
    doc: commentLines(spec.doc ?? SENTENCE),
    parameters: rows.generics && `${rows.generics.slice(1, -1)}, `,
  });
  return { text, layout: describeRows(plan) };
}
