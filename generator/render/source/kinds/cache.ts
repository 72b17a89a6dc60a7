import type { CachePlan } from "../../../plan/kinds/cache.js";
import { describeRows } from "../../../plan/kinds/map.js";
import { roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { addMapRows, type MapRows } from "./map-rows.js";
import { outlineOf, type Outline } from "./outline.js";

/** Each class adds to the one before it. */
const LAYERS = [
  ["kinds/cache/timed", "TimedChain"],
  ["kinds/cache/entries", "EntryStore"],
  ["kinds/cache/loading", "LoadingStore"],
] as const;

interface LayerContext extends MapRows {
  readonly mutable: true;
  readonly loads: boolean;
  /** What a loader may give, its type, and what `get` then gives. */
  readonly Loadable: string;
  readonly Loader: string;
  readonly Result: string;
  /** One caller's own promise of a load. */
  readonly share: (promise: string) => string;
}

interface CacheContext extends Outline, Omit<LayerContext, "mutable"> {
  readonly Store: string;
  /** Its type parameters, to stand before another. */
  readonly parameters: string;
}

export function cacheSource(file: SourceFile, plan: CachePlan): KindSource {
  const { spec, loads } = plan;
  const key = roleOf(file, "key", spec.key);
  const value = roleOf(file, "value", spec.value);
  const rows = addMapRows(file, plan, key, value);
  const { generics } = rows;
  const Loadable = `${value.type} | PromiseLike<${value.type}>`;
  const layer: LayerContext = {
    ...rows,
    mutable: true,
    loads,
    Loadable,
    Loader: `Loader<${key.type}, ${Loadable}>`,
    Result: `${value.type} | Promise<${value.type}>`,
    share: (promise) =>
      value.intrinsics.copied ? `${promise}.then((value) => ${value.canonical("value")})` : promise,
  };
  let { Base } = rows;
  for (const [template, name] of loads ? LAYERS : LAYERS.slice(0, -1)) {
    Base = file.addClass<LayerContext>(template, name, { ...layer, Base });
  }
  const about = `cache that evicts by size and by age, with no timers${loads ? ", and can load its values" : ""}.`;
  const text = file.fill<CacheContext>("kinds/cache", {
    ...layer,
    ...outlineOf(spec, { about, generics }),
    Store: Base,
    parameters: generics && `${generics.slice(1, -1)}, `,
  });
  return { text, layout: describeRows(plan) };
}
