import { describeBimap, type BimapPlan } from "../../../plan/kinds/bimap.js";
import { needsOf } from "../../../spec/members/index.js";
import { roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { lines, NO_CODE } from "../templates.js";
import { addBimapStore, ITERATORS, type BimapStore, type Direction } from "./bimap-store.js";
import { describeIndex, setType } from "./indexed.js";
import { makingOf, type Making } from "./outline.js";
import { reserving, type Room } from "./room.js";
import type { Walk } from "./walk.js";

type Views = Readonly<Record<"keySet" | "values" | "entrySet", string>>;

/** What `kinds/bimap/members` and `kinds/bimap/filling` know, besides what the class does. */
interface DirectionContext extends Direction {
  readonly back: Direction;
  readonly walk: Walk;
  readonly removeHandle: string;
  readonly KeyIterator: string;
  readonly EntryIterator: string;
  readonly Entries: string;
  /** The variables `key` and `value`, in the store's order. */
  readonly pair: string;
  /** Whether the bimap `trial` has the key that `value` has in this one. */
  readonly trialHasHolder: string;
  readonly viewed: boolean;
  /** The types of the views, and the support functions that make them. */
  readonly views: Views;
  readonly makers: Views;
  readonly mapView: string;
}

interface BimapContext extends Making, Room {
  readonly forward: DirectionContext;
  readonly backward: DirectionContext;
  /** The statement that ends the filling of an instance. */
  readonly settle: (instance: string) => string;
}

function directionContext(
  { spec }: BimapPlan,
  store: BimapStore,
  own: Direction,
): DirectionContext {
  const { leads, key, value } = own;
  const { walk, removeHandle } = store;
  const back = leads ? store.backward : store.forward;
  const entry = `[${key.type}, ${value.type}]`;
  const way = leads ? "forward" : "backward";
  const holder = key.hasStandIns
    ? `this.store.filed${own.Key}For(value)`
    : `${back.get("this.store", "value")} as ${key.type}`;
  return {
    ...own,
    ...ITERATORS[leads ? 0 : 1],
    back,
    walk: leads ? walk : { ...walk, key: walk.value, value: walk.key },
    removeHandle,
    Entries: `Iterable<readonly ${entry}>`,
    pair: leads ? "key, value" : "value, key",
    trialHasHolder: `(${own.hasKey("trial.store", holder)})`,
    viewed: needsOf(spec).has("views"),
    views: {
      keySet: setType(spec, key.type),
      values: setType(spec, value.type),
      entrySet: setType(spec, entry),
    },
    makers: {
      keySet: `bound${own.Key}sOf`,
      values: `bound${own.Value}sOf`,
      entrySet: `${way}EntriesOf`,
    },
    mapView: `${way}MapOf(this.store)`,
  };
}

export function bimapSource(file: SourceFile, plan: BimapPlan): KindSource {
  const { spec, sides } = plan;
  const key = roleOf(file, "key", spec.key);
  const value = roleOf(file, "value", spec.value);
  const mutable = spec.mutability === "mutable";
  const store = addBimapStore(file, plan, key, value);
  const forward = directionContext(plan, store, store.forward);
  const tuples = `tuplesFromJSON("${spec.name}", json, [${key.traits()}, ${value.traits()}])`;
  const making = makingOf(spec, {
    about: "map whose values are distinct too, so that it can be read in both directions.",
    generics: genericsOf(key, value),
    noun: "bimap",
    items: "entries",
    Items: forward.Entries,
    holds: `Puts each of the entries in turn. A \`RangeError\` if two keys have one value${mutable ? "" : ", or a key comes twice"}.`,
    fromJSON: `load(${tuples} as [${key.type}, ${value.type}][])`,
    Store: store.Store,
    loadsItself: true,
  });
  const shared = { ...file.context, ...making };
  const text = file.fill<BimapContext>("kinds/bimap", {
    ...making,
    counted: "entries",
    reserve:
      sides !== undefined &&
      lines([
        reserving("result.store", sides.keys.index),
        reserving("result.store.valueIndex", sides.values.index),
      ]),
    forward: { ...shared, ...forward },
    backward: { ...shared, ...directionContext(plan, store, store.backward) },
    settle: (instance) => (mutable || !sides ? NO_CODE : `${instance}.store.trim();`),
  });
  const indexes = sides
    ? [...describeIndex("Keys", sides.keys.index), ...describeIndex("Values", sides.values.index)]
    : [];
  return { text, layout: [describeBimap(plan), ...indexes] };
}
