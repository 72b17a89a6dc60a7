// Listeners, loaders and clocks that misbehave. The model has no need to know them.

import { scribble } from "../samples/values.js";
import { drain, expecting, refusal } from "../script/expectation.js";
import { invoke, member } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { check, checkPrinted } from "../script/checks.js";
import { group, needing, type Group } from "../suite.js";
import type { Context } from "./context.js";
import { Pending } from "./model.js";
import { promiseOf } from "./terms.js";

/** A class, four keys and a value. */
class Stage {
  readonly name: string;
  readonly prints: boolean;
  readonly keys: readonly [Item, Item, Item, Item];
  readonly value: Item;
  cache: unknown;
  time = 0;
  private readonly Class: new (options: object) => object;

  constructor(Class: unknown, { spec, prints, keys, values }: Context) {
    this.name = spec.name;
    this.prints = prints;
    this.Class = Class as Stage["Class"];
    this.keys = [keys.at(0), keys.at(1), keys.at(2), keys.at(3)];
    this.value = values.at(1);
  }

  open(options: object, ...keys: Item[]): void {
    this.cache = new this.Class({ now: () => this.time, ...options });
    for (const key of keys) this.set(key);
  }

  set(key: Item): void {
    invoke(this.cache, "set", key.give(), this.value.give());
  }

  heldKeys(): unknown[] {
    return drain(this.cache).map((entry) => member(entry, 0));
  }

  checkKeys(when: string, ...keys: Item[]): void {
    check(`the keys ${when}`, () => this.heldKeys(), keys);
  }
}

function listenerThrows(stage: Stage): void {
  const [a, b, c] = stage.keys;
  const told: unknown[] = [];
  const onRemove = (key: unknown): never => {
    throw new URIError(`notice ${told.push(key)}`);
  };
  stage.open({ onRemove, maxSize: 2 }, a, b);
  check("m.set(c)", () => stage.set(c), refusal("URIError", "notice 1"));
  stage.checkKeys("after that", b, c);
  check(
    "m.invalidateAll()",
    () => invoke(stage.cache, "invalidateAll"),
    refusal("URIError", "notice 2"),
  );
  check("the keys that the listener was told of", () => told, [a, b, c]);
  stage.checkKeys("at the end");
}

function listenerThrowsInRefresh(stage: Stage): void {
  const [a] = stage.keys;
  const reload = new Pending("the reload");
  const onRemove = (): never => {
    throw new URIError("the notice");
  };
  stage.open({ onRemove, refreshAfterWrite: 1, load: () => promiseOf(reload) }, a);
  stage.time++;
  invoke(stage.cache, "get", a.give());
  check(
    "the end of the reload",
    () => void reload.end(() => stage.value.give() as Item),
    undefined,
  );
  const has = (): unknown => invoke(stage.cache, "has", a.give());
  check("m.has(a)", has, refusal("URIError", "the notice"));
  check("m.has(a) again", has, true);
}

function listenerWrites(stage: Stage): void {
  const [a, b, c, d] = stage.keys;
  const [told, later]: [unknown[], Item[]] = [[], [c, d]];
  function onRemove(key: unknown): void {
    const present = stage.heldKeys();
    for (const next of later.splice(0, 1)) stage.set(next);
    told.push([key, present]);
  }
  stage.open({ onRemove, maxSize: 1 }, a, b);
  check("each notice, and what was present then", () => told, [
    [a, [b]],
    [b, [c]],
    [c, [d]],
  ]);
}

function listenerSpoilsKey(stage: Stage): void {
  const [a] = stage.keys;
  const scratch = a.give();
  const load = (): unknown => stage.value.give();
  stage.open({ expireAfterWrite: 1, load, onRemove: () => scribble(scratch) }, a);
  stage.time++;
  invoke(stage.cache, "get", scratch);
  stage.checkKeys("after a load", a);
}

function clockGoesBack(stage: Stage): void {
  const [a] = stage.keys;
  stage.time = 1000;
  stage.open({ expireAfterWrite: 10 }, a);
  for (stage.time of [1004, 4, 9]) stage.checkKeys(`at ${stage.time}`, a);
  stage.time = 10;
  stage.checkKeys("after 10 milliseconds in all");
}

function clockFails(stage: Stage): void {
  const [a] = stage.keys;
  const refused = refusal("TypeError", stage.name, "now()", "finite");
  for (const now of [() => new Date(), () => NaN]) {
    stage.open({ expireAfterAccess: 10, now });
    check("m.set(a)", () => stage.set(a), refused);
    check("m.size", () => member(stage.cache, "size"), 0);
  }
  stage.open({ expireAfterAccess: 10, load: () => ((stage.time = NaN), stage.value.give()) });
  check(
    "m.get(a), whose loader breaks the clock",
    () => invoke(stage.cache, "get", a.give()),
    refused,
  );
  check("m.stats().loadFailures", () => member(invoke(stage.cache, "stats"), "loadFailures"), 1);
  stage.open({}, a);
  stage.checkKeys("of a cache that needs no clock", a);
}

function scaleFails(stage: Stage): void {
  const [a, b] = stage.keys;
  const weights = [
    [-1, "RangeError"],
    [0.5, "RangeError"],
    ["1", "TypeError"],
  ] as const;
  for (const [weight, error] of weights) {
    const weigh = (key: unknown): unknown => (a.matches(key) ? 1 : weight);
    stage.open({ maxWeight: 1, weigh }, a);
    check("m.set(b)", () => stage.set(b), refusal(error, stage.name, "weigh"));
    stage.checkKeys("after that", a);
  }
}

function lifetimeFails(stage: Stage): void {
  const [a, b] = stage.keys;
  const lifetimes = [
    [-1, "RangeError"],
    [undefined, "TypeError"],
  ] as const;
  for (const [lifetime, error] of lifetimes) {
    const expireAfter = (key: unknown): unknown => (a.matches(key) ? 1 : lifetime);
    const refused = refusal(error, stage.name, "expireAfter");
    stage.open({ expireAfter, maxSize: 1, load: () => stage.value.give() }, a);
    check("m.set(b)", () => stage.set(b), refused);
    check("m.get(b)", () => invoke(stage.cache, "get", b.give()), refused);
    stage.checkKeys("after that", a);
  }
}

function defaults(stage: Stage): void {
  const [a, b] = stage.keys;
  stage.open({ now: undefined, expireAfterWrite: 3_600_000 }, a, b);
  stage.checkKeys("within the hour", a, b);
  const entries = drain(stage.cache) as [unknown, unknown][];
  if (stage.prints) checkPrinted(stage.name, stage.cache, new Map(entries));
}

function asyncLoader(stage: Stage): void {
  const [a] = stage.keys;
  stage.open({ load: async () => stage.value.give() }, a);
  const aPromise = expecting(
    () => "a promise",
    (answer) => answer instanceof Promise,
  );
  check("m.get(a)", () => invoke(stage.cache, "get", a.give()), aPromise);
}

function idling(stage: Stage): void {
  const [a] = stage.keys;
  stage.open({ expireAfterAccess: 1.5 }, a);
  stage.time = 1;
  stage.checkKeys("before its time", a);
  stage.time = 1.5;
  stage.checkKeys("when its time has come");
}

const neverEnding = (): Promise<unknown> => new Promise(() => undefined);

function loaderGivesUpItsRow(stage: Stage): void {
  const [a, b] = stage.keys;
  let loads = 0;
  function load(key: unknown): Promise<unknown> {
    loads++;
    if (a.matches(key)) {
      invoke(stage.cache, "invalidate", key);
      invoke(stage.cache, "get", b.give());
    }
    return neverEnding();
  }
  stage.open({ load });
  invoke(stage.cache, "get", a.give());
  invoke(stage.cache, "get", b.give());
  check("the number of loads, once m.get(b) has shared the loader's", () => loads, 2);
}

function loaderAsksForItsKey(stage: Stage): void {
  const [a] = stage.keys;
  let load: (key: unknown) => unknown = neverEnding;
  stage.open({ load: (key: unknown) => load(key) });
  invoke(stage.cache, "get", a.give());
  stage.set(a);
  invoke(stage.cache, "invalidate", a.give());
  load = (key) => invoke(stage.cache, "get", key);
  check(
    "m.get(a)",
    () => invoke(stage.cache, "get", a.give()),
    refusal("Error", stage.name, "the very key"),
  );
}

/** Each with the members that it cannot do without. */
const SCENES: Readonly<Record<string, readonly [(stage: Stage) => void, ...needs: string[]]>> = {
  "a listener that throws is told of every removal, and its first error comes out": [
    listenerThrows,
    "set",
    "invalidateAll",
  ],
  "what a listener throws during a refresh comes out of the next call": [
    listenerThrowsInRefresh,
    "set",
    "get",
    "has",
  ],
  "a listener sees the change complete, may write, and is never inside itself": [
    listenerWrites,
    "set",
    "iterator",
  ],
  "a listener may reuse the key of the call that it interrupts": [
    listenerSpoilsKey,
    "set",
    "get",
    "iterator",
  ],
  "a clock that goes back neither ages an entry nor stops its ageing": [
    clockGoesBack,
    "set",
    "iterator",
  ],
  "a clock must give a number": [clockFails, "set", "get"],
  "a weight must be a whole number": [scaleFails, "set"],
  "expireAfter must give a duration": [lifetimeFails, "set"],
  "the clock may be left out, and console.log shows the entries": [defaults, "set", "iterator"],
  "iteration leaves out an entry that has idled too long": [idling, "set", "iterator"],
  "a loader that invalidates its key leaves the next load's promise alone": [
    loaderGivesUpItsRow,
    "get",
    "invalidate",
  ],
  "a loader may not ask for its own key, even after an earlier promise": [
    loaderAsksForItsKey,
    "get",
    "set",
    "invalidate",
  ],
  "an async loader makes a hit a promise even before the first load": [asyncLoader, "set", "get"],
};

export function callbackCases(context: Context): Group {
  const scenes = context.keys.size < 4 ? [] : Object.entries(SCENES);
  return group(
    "callbacks",
    scenes.map(([title, [scene, ...needs]]) =>
      needing(
        needs,
        context.scene(title, (Class) => scene(new Stage(Class, context))),
      ),
    ),
  );
}
