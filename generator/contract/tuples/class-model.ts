// The model of a class itself: its factories and its builder.

import { checkAll, refuse } from "../script/expectation.js";
import { same } from "../script/item.js";
import type { Kind } from "./kind.js";
import { tuplesOf } from "./model.js";

type Draft = ReturnType<Kind["model"]>;

/** A draft has every member, whatever the class has. */
function invoke(draft: object, name: string, ...args: unknown[]): void {
  Reflect.apply(Reflect.get(draft, name) as () => unknown, draft, args);
}

/** Refuses what a builder must: a second tuple for one place, and all that the class refuses. */
function checkNew(kind: Kind, draft: Draft, given: unknown[]): void {
  const trial = draft.copy("mutable");
  const tuples = given.filter(Array.isArray) as unknown[][];
  const places = [...tuplesOf(draft), ...tuples].map((tuple) => tuple.slice(0, kind.keyed));
  const repeats = places.some((place, i) => places.slice(0, i).some((other) => same(place, other)));
  checkAll(
    () => repeats && refuse("RangeError", kind.spec.name, "twice"),
    () => tuplesOf(given),
    ...tuples.map((tuple) => () => invoke(trial, kind.adders[0], ...tuple)),
  );
}

function lateBuilderModel(kind: Kind): object {
  const given: unknown[] = [];
  const builder = {
    put: (...entry: unknown[]): object => builder.putAll([entry]),
    putAll(entries: Iterable<unknown>): object {
      const batch = [...entries];
      kind.model(batch, "mutable");
      given.push(...batch);
      return builder;
    },
    build() {
      checkNew(kind, kind.model([], "mutable"), given);
      return kind.model(given, kind.spec.mutability);
    },
  };
  return builder;
}

function builderModel(kind: Kind): object {
  // Only sorting tells which keys a map's comparator takes for equal, and that waits for `build`.
  if (kind.spec.kind === "map" && kind.spec.keyOrder?.kind === "comparator")
    return lateBuilderModel(kind);
  const draft = kind.model([], "mutable");
  const adder =
    (name: string) =>
    (...args: unknown[]): object => {
      if (kind.refusesRepeats) {
        const given = name === kind.adders[0] ? [args] : Array.from(args[0] as Iterable<unknown>);
        checkNew(kind, draft, given);
        invoke(draft, kind.adders[1], given);
      } else {
        invoke(draft, name, ...args);
      }
      return builder;
    };
  const builder: object = {
    ...Object.fromEntries(kind.adders.map((name) => [name, adder(name)])),
    build: () => draft.copy(kind.spec.mutability),
  };
  return builder;
}

/** The model's comparator is ignored: it orders by rank, as the model does. */
export function classModel(kind: Kind): unknown {
  const from = (items: unknown, options?: object): object =>
    kind.model(items, kind.spec.mutability, options);
  return Object.assign(
    function construct(items: unknown = [], options?: object) {
      return from(items, options);
    },
    {
      from,
      fromJSON: from,
      fromCounts: from,
      empty: () => from([]),
      withCapacity: (_: number, options?: object) => from([], options),
      builder: () => builderModel(kind),
    },
  );
}
