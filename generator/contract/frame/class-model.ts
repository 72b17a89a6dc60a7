// The model of a class itself: its constructor, its factories and its builder. The comparators that
// a spec may call for are ignored, since they order by rank as the models do.

import type { Mutability, Spec } from "../../spec/spec.js";
import { checkAll, refuse } from "../script/expectation.js";
import { same } from "../script/item.js";
import { tuplesOf } from "./ledger.js";

type From = (items: unknown, options?: object) => object;

/** In the model, JSON and a buffer are what they were written from. */
export function classModel(from: From, statics: object = {}): unknown {
  function construct(items: unknown = [], options?: object): object {
    return from(items, options);
  }
  const empty = (): object => from([]);
  const withCapacity = (_: number, options?: object): object => from([], options);
  return Object.assign(construct, { from, fromJSON: from, empty, withCapacity }, statics);
}

/** A builder whose members pass their arguments on to `add`, and give the builder. */
export function builderModel(
  adders: readonly string[],
  add: (adder: string, args: unknown[]) => void,
  build: () => object,
): object {
  const adder =
    (name: string) =>
    (...args: unknown[]) => (add(name, args), builder);
  const builder: object = {
    build,
    ...Object.fromEntries(adders.map((name) => [name, adder(name)])),
  };
  return builder;
}

/** A model that a builder fills, which has every member whatever the class has. */
interface Draft {
  copy(mutability: Mutability): object;
}

function callOn(draft: object, name: string, args: unknown[]): void {
  Reflect.apply(Reflect.get(draft, name) as () => unknown, draft, args);
}

/** A builder that takes what a mutable instance takes. */
export function lenientBuilder(draft: Draft, adders: readonly string[]): object {
  const build = (): object => draft.copy("immutable");
  return builderModel(adders, (name, args) => callOn(draft, name, args), build);
}

/** Refuses a second tuple for one place, and all that the class refuses. */
export function checkNew({ name }: Spec, placeWidth: number, draft: Draft, given: unknown[]): void {
  const [trial, tuples] = [draft.copy("mutable"), given.filter(Array.isArray) as unknown[][]];
  const places = [...tuplesOf(draft), ...tuples].map((tuple) => tuple.slice(0, placeWidth));
  const isRepeat = (place: unknown, at: number): boolean =>
    at >= places.length - tuples.length && places.slice(0, at).some((other) => same(place, other));
  checkAll(
    () => places.some(isRepeat) && refuse("RangeError", name, "twice"),
    () => tuplesOf(given),
    ...tuples.map((tuple) => () => callOn(trial, "put", tuple)),
  );
}

/** A builder with `put` and `putAll` that refuses repeats, as Guava's does. */
export function strictBuilder(spec: Spec, placeWidth: number, draft: Draft): object {
  const add = (name: string, args: unknown[]): void => {
    const given = name === "put" ? [args] : Array.from(args[0] as Iterable<unknown>);
    checkNew(spec, placeWidth, draft, given);
    callOn(draft, "putAll", [given]);
  };
  return builderModel(["put", "putAll"], add, () => draft.copy("immutable"));
}
