import type { CachePlan } from "../../../plan/kinds/cache.js";
import { describeRows } from "../../../plan/kinds/map.js";
import { givenRole, roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { mapRowsOf, type MapRows } from "./map-rows.js";
import { outlineOf, type Outline } from "./outline.js";

interface StoreContext extends MapRows {
  readonly generics: string;
  readonly loads: boolean;
  /** The method that tells a hit from a miss. */
  readonly lookUp: string;
  /** What a loader may give, its type, and what `get` then gives. */
  readonly Loadable: string;
  readonly Loader: string;
  readonly Result: string;
  /** One caller's own promise of a load. */
  readonly share: (promise: string) => string;
}

interface CacheContext extends Outline, StoreContext {
  readonly Store: string;
  /** Its type parameters, to stand before another. */
  readonly parameters: string;
}

export function cacheSource(file: SourceFile, plan: CachePlan): KindSource {
  const { spec, loads } = plan;
  const key = roleOf(file, "key", spec.key);
  const value = givenRole(file, "value", spec.value);
  const generics = genericsOf(key, value);
  const Loadable = `${value.type} | PromiseLike<${value.type}>`;
  const store: StoreContext = {
    ...mapRowsOf(file, plan, { key, value, reservesIds: true }),
    generics,
    loads,
    lookUp: spec.members.includes("stats") ? "countLookup" : "hasValue",
    Loadable,
    Loader: `Loader<${key.type}, ${Loadable}>`,
    Result: `${value.type} | Promise<${value.type}>`,
    share: (promise) =>
      value.intrinsics.copied ? `${promise}.then((value) => ${value.canonical("value")})` : promise,
  };
  const about = `cache that evicts by size and by age, with no timers${loads ? ", and can load its values" : ""}.`;
  const text = file.fill<CacheContext>("kinds/cache", {
    ...store,
    ...outlineOf(spec, { about, generics }),
    Store: file.addClass<StoreContext>("kinds/cache/store", "EntryStore", store),
    parameters: generics && `${generics.slice(1, -1)}, `,
  });
  return { text, layout: describeRows(plan) };
}
