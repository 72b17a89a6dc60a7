// Listeners, loaders and clocks that misbehave. The model has no need to know them.

import type { Context } from "../frame/context.js";
import { scribble } from "../samples/values.js";
import { check, original, type Plain } from "../script/examples.js";
import { drain, refusal } from "../script/expectation.js";
import { invoke, member } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { group, type Group } from "../suite.js";
import { checkPrinted, mapOf } from "../views/inspection.js";
import { Pending, type CacheModel } from "./model.js";
import { promiseOf } from "./terms.js";

type Cache = Plain<keyof CacheModel>;

interface Stage {
  readonly name: string;
  readonly prints: boolean;
  readonly keys: readonly [Item, Item, Item, Item];
  readonly value: Item;
  readonly clock: { time: number };
  /** A new cache on that clock, in which these keys have been set. */
  readonly open: (options: object, ...keys: Item[]) => Cache;
}

const keysIn = (cache: Cache): unknown[] => drain(cache).map((entry) => member(entry, 0));
const neverEnding = (): Promise<unknown> => new Promise(() => undefined);

/** Each by what must hold. One that calls a member that the class lacks ends there. */
const EXAMPLES: Readonly<Record<string, (stage: Stage) => void>> = {
  "a listener that throws is told of every removal, and its first error comes out"({
    keys: [a, b, c],
    value,
    open,
  }) {
    const told: unknown[] = [];
    const onRemove = (key: unknown): never => {
      throw new URIError(`notice ${told.push(key)}`);
    };
    const cache = open({ onRemove, maxSize: 2 }, a, b);
    check(() => cache.set(c, value), refusal("URIError", "notice 1"));
    check(() => keysIn(cache), [b, c]);
    check(cache.invalidateAll, refusal("URIError", "notice 2"));
    check(() => told, [a, b, c]);
    check(() => keysIn(cache), []);
  },

  "what a listener throws during a refresh comes out of the next call"(stage) {
    const [[a], reload] = [stage.keys, new Pending("the reload")];
    const onRemove = (): never => {
      throw new URIError("the notice");
    };
    const cache = stage.open({ onRemove, refreshAfterWrite: 1, load: () => promiseOf(reload) }, a);
    stage.clock.time++;
    cache.get(a);
    check(() => void reload.end(() => stage.value.give() as Item), undefined);
    check(() => cache.has(a), refusal("URIError", "the notice"));
    check(() => cache.has(a), true);
  },

  "a listener sees the change complete, may write, and is never inside itself"(stage) {
    const [a, b, c, d] = stage.keys;
    const [told, later]: [unknown[], Item[]] = [[], [c, d]];
    function onRemove(key: unknown): void {
      const present = keysIn(cache);
      for (const next of later.splice(0, 1)) cache.set(next, stage.value);
      told.push([key, ...present]);
    }
    const cache = stage.open({ onRemove, maxSize: 1 }, a);
    check(() => keysIn(cache), [a]);
    check(
      () => (cache.set(b, stage.value), told),
      [
        [a, b],
        [b, c],
        [c, d],
      ],
    );
  },

  "a listener may reuse the key of the call that it interrupts"({ keys: [a], value, clock, open }) {
    const scratch = a.give();
    const [load, onRemove] = [() => value.give(), () => scribble(scratch)];
    const cache = open({ expireAfterWrite: 1, load, onRemove }, a);
    clock.time++;
    invoke(original(cache), "get", scratch);
    check(() => keysIn(cache), [a]);
  },

  "a clock that goes back neither ages an entry nor stops its ageing"({ keys: [a], clock, open }) {
    clock.time = 1000;
    const cache = open({ expireAfterWrite: 10 }, a);
    for (clock.time of [1004, 4, 9]) check(() => keysIn(cache), [a], clock.time);
    clock.time = 10;
    check(() => keysIn(cache), []);
  },

  "a clock must give a number"({ name, keys: [a], value, clock, open }) {
    const refused = refusal("TypeError", name, "now()", "finite");
    for (const now of [() => new Date(), () => NaN]) {
      const cache = open({ expireAfterAccess: 10, now });
      check(() => cache.set(a, value), refused);
      check(() => cache.size, 0);
    }
    const cache = open({ expireAfterAccess: 10, load: () => ((clock.time = NaN), value.give()) });
    const { get } = cache;
    check(() => get(a), refused);
    check(() => member(cache.stats(), "loadFailures"), 1);
    // One with no times needs no clock.
    check(() => keysIn(open({}, a)), [a]);
  },

  "a weight must be a whole number"({ name, keys: [a, b], value, open }) {
    for (const weight of [-1, 0.5, "1"]) {
      const cache = open(
        { maxWeight: 1, weigh: (key: unknown) => (a.matches(key) ? 1 : weight) },
        a,
      );
      const error = weight === "1" ? "TypeError" : "RangeError";
      check(() => cache.set(b, value), refusal(error, name, "weigh"), weight);
      check(() => keysIn(cache), [a]);
    }
  },

  "expireAfter must give a duration"({ name, keys: [a, b], value, open }) {
    for (const lifetime of [-1, undefined]) {
      const expireAfter = (key: unknown): unknown => (a.matches(key) ? 1 : lifetime);
      const refused = refusal(lifetime ? "RangeError" : "TypeError", name, "expireAfter");
      const cache = open({ expireAfter, maxSize: 1, load: () => value.give() }, a);
      check(() => cache.set(b, value), refused);
      check(() => cache.get(b), refused);
      check(() => keysIn(cache), [a]);
    }
  },

  "the clock may be left out, and console.log shows the entries"({
    name,
    prints,
    keys: [a, b],
    open,
  }) {
    const cache = open({ now: undefined, expireAfterWrite: 3_600_000 }, a, b);
    check(() => keysIn(cache), [a, b]);
    if (prints) checkPrinted(name, cache, mapOf(cache));
  },

  "iteration leaves out an entry that has idled too long"({ keys: [a], clock, open }) {
    const cache = open({ expireAfterAccess: 1.5 }, a);
    for (clock.time of [1, 1.5])
      check(() => keysIn(cache), clock.time < 1.5 ? [a] : [], clock.time);
  },

  "a loader that invalidates its key leaves the next load's promise alone"({ keys: [a, b], open }) {
    let loads = 0;
    function load(key: unknown): Promise<unknown> {
      loads++;
      if (a.matches(key)) {
        invalidate(key);
        get(b);
      }
      return neverEnding();
    }
    const { get, invalidate } = open({ load });
    get(a);
    get(b);
    check(() => loads, 2);
  },

  "a loader may not ask for its own key, even after an earlier promise"({
    name,
    keys: [a],
    value,
    open,
  }) {
    let load: (key: unknown) => unknown = neverEnding;
    const cache = open({ load: (key: unknown) => load(key) });
    cache.get(a);
    cache.set(a, value);
    cache.invalidate(a);
    load = (key) => cache.get(key);
    check(() => cache.get(a), refusal("Error", name, "the very key"));
  },

  "an async loader makes a hit a promise even before the first load"({ keys: [a], value, open }) {
    check(() => open({ load: async () => value.give() }, a).get(a) instanceof Promise, true);
  },
};

export function callbackCases(context: Context): Group {
  const { spec, prints, keys, values } = context;
  const cases = Object.entries(EXAMPLES).map(([title, body]) =>
    context.example<keyof CacheModel>(title, (X) => {
      const [clock, value] = [{ time: 0 }, values.at(1)];
      const open: Stage["open"] = (options, ...held) => {
        const cache = new X({ now: () => clock.time, ...options });
        for (const key of held) cache.set(key, value);
        return cache;
      };
      body({
        name: spec.name,
        prints,
        keys: [keys.at(0), keys.at(1), keys.at(2), keys.at(3)],
        value,
        clock,
        open,
      });
    }),
  );
  return group("callbacks", keys.size >= 4 && cases);
}
