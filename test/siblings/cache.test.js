// What the contract suite, which is synchronous, cannot try: real promises, and the real clock.
import { inspect } from "node:util";
import { reactive } from "@vue/reactivity";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { reach } from "../scale/layouts.js";
import { generateProject } from "../support/project.js";

let Cache;
let Points;

beforeAll(async () => {
  const project = await generateProject({
    Cache: { kind: "cache", key: "int32", value: "string" },
    Points: { kind: "cache", key: { x: "int32", y: "int32" }, value: "int32" },
  });
  ({ Cache, Points } = project.load());
  return project.remove;
});

afterEach(() => vi.useRealTimers());

/** A cache whose loads end when the test says so. */
function waitingCache(options) {
  const loads = [];
  const load = (key) => new Promise((resolve, reject) => loads.push({ key, resolve, reject }));
  return { cache: new Cache({ load, ...options }), loads };
}

/** The bytes of the typed arrays that an object holds, however deep. */
function bytesOf(root) {
  let bytes = 0;
  reach(root, (item) => (bytes += item.byteLength ?? 0));
  return bytes;
}

describe("an async load", () => {
  test("is shared, and kept", async () => {
    const { cache, loads } = waitingCache();
    const answers = [cache.get(1), cache.get(1)];
    expect([cache.size, cache.getIfPresent(1)]).toEqual([0, undefined]);
    loads[0].resolve("one");
    expect(await Promise.all(answers)).toEqual(["one", "one"]);
    await expect(cache.get(1)).resolves.toBe("one");
    expect(cache.stats()).toEqual({ hits: 1, misses: 3, loads: 1, loadFailures: 0, evictions: 0 });
  });

  test.for(["invalidate", "invalidateAll"])(
    "reaches both callers but is not kept after %s",
    async (member) => {
      const { cache, loads } = waitingCache();
      const answers = [cache.get(1), cache.get(1)];
      cache[member](1);
      loads[0].resolve("one");
      expect(await Promise.all(answers)).toEqual(["one", "one"]);
      expect([loads.length, cache.size, cache.getIfPresent(1)]).toEqual([1, 0, undefined]);
    },
  );

  test.for(["resolve", "reject"])("that is stale leaves a newer one alone on %s", async (end) => {
    const { cache, loads } = waitingCache();
    const stale = cache.get(1);
    cache.invalidate(1);
    const fresh = cache.get(1);
    loads[0][end]("stale");
    await Promise.allSettled([stale]);
    expect(cache.get(1)).toBe(fresh);
    loads[1].resolve("fresh");
    await fresh;
    expect([...cache]).toEqual([[1, "fresh"]]);
  });

  test("gives way to set", async () => {
    const { cache, loads } = waitingCache();
    const answer = cache.get(1);
    cache.set(1, "set");
    loads[0].resolve("loaded");
    expect([await answer, await cache.get(1)]).toEqual(["loaded", "set"]);
  });

  test.for([
    ["reject", new Error("down"), "down"],
    ["resolve", 7, "Cache: value must be a string"],
  ])("is not kept after %s with %s", async ([end, outcome, message]) => {
    const { cache, loads } = waitingCache();
    const answer = cache.get(1);
    loads[0][end](outcome);
    await expect(answer).rejects.toThrow(message);
    void cache.get(1);
    expect(cache.stats()).toMatchObject({ loads: 2, loadFailures: 1 });
  });

  test("takes no room until it ends, and survives the growth of the cache", async () => {
    const { cache, loads } = waitingCache({ maxSize: 2 });
    cache.set(-1, "old");
    const answers = Array.from({ length: 200 }, (_, key) => cache.get(key));
    expect([...cache]).toEqual([[-1, "old"]]);
    for (const { key, resolve } of loads.toReversed()) resolve(`${key}`);
    expect(await Promise.all(answers)).toEqual(loads.map(({ key }) => `${key}`));
    expect([...cache].flat()).toEqual([1, "1", 0, "0"]);
  });

  test("starts to age when it ends", async () => {
    let time = 0;
    const { cache, loads } = waitingCache({ expireAfterWrite: 10, now: () => time });
    const answer = cache.get(1);
    time = 100;
    loads[0].resolve("one");
    await answer;
    time = 109;
    expect(cache.getIfPresent(1)).toBe("one");
    time = 110;
    expect(cache.getIfPresent(1)).toBeUndefined();
  });

  test("makes a hit a promise even before the first load", async () => {
    const cache = new Cache({ load: async () => "loaded" }).set(1, "set");
    await expect(cache.get(1)).resolves.toBe("set");
  });

  test("is kept behind Vue's reactive", async () => {
    const cache = reactive(new Cache({ load: async (key) => `${key}` }));
    expect(await Promise.all([cache.get(1), cache.get(1)])).toEqual(["1", "1"]);
    expect([cache.peek(1), cache.stats().loads]).toEqual(["1", 1]);
  });

  test("has its own copy of the key", async () => {
    const cache = new Points({ load: (key) => Promise.resolve().then(() => key.x) });
    const scratch = { x: 1, y: 1 };
    const answer = cache.get(scratch);
    scratch.x = 2;
    expect(await answer).toBe(1);
    expect([...cache]).toEqual([[{ x: 1, y: 1 }, 1]]);
  });
});

describe("slow loads", () => {
  let time;
  const timedCache = (options) => ((time = 0), waitingCache({ now: () => time, ...options }));
  /** Lets the callbacks of the promises that have settled run. */
  const settling = () => new Promise((resolve) => setImmediate(resolve));

  test("give hits, though each takes longer than its value lasts", async () => {
    const { cache, loads } = timedCache({ expireAfterWrite: 100 });
    for (; time < 150; time += 10) void cache.get(1);
    loads[0].resolve("first");
    await settling();
    expect([loads.length, await cache.get(1), cache.stats().hits]).toEqual([2, "first", 1]);
    loads[1].resolve("second");
    await settling();
    expect([...cache]).toEqual([[1, "second"]]);
  });

  test("that never end are let go, with their rows", () => {
    const { cache } = timedCache({ maxSize: 100, expireAfterWrite: 10 });
    for (let key = 0; key < 20_000; key++) void cache.get(key);
    expect(bytesOf(cache)).toBeGreaterThan(20_000);
    time = 11;
    cache.cleanUp();
    expect(bytesOf(cache)).toBeLessThan(1000);
  });

  test.for([
    ["nothing", () => undefined, "late"],
    ["a newer load's start", (cache) => void cache.get(0), "late"],
    ["invalidate", (cache) => cache.invalidate(0), undefined],
    ["invalidateAll", (cache) => cache.invalidateAll(), undefined],
    ["set", (cache) => cache.set(0, "set"), "set"],
    ["a newer load", (cache) => cache.get(0, () => "newer"), "newer"],
  ])("that were let go and end after %s leave the newest value", async ([, meddle, kept]) => {
    const { cache, loads } = timedCache({ expireAfterAccess: 10 });
    const answers = Array.from({ length: 2000 }, (_, key) => cache.get(key));
    time = 11;
    cache.cleanUp();
    meddle(cache);
    loads[0].resolve("late");
    expect([await answers[0], cache.peek(0)]).toEqual(["late", kept]);
  });

  test("leave what the listener throws in a refresh to the next call", async () => {
    const onRemove = () => {
      throw new Error("listener");
    };
    const { cache, loads } = timedCache({ refreshAfterWrite: 10, onRemove });
    cache.set(1, "old");
    time = 10;
    expect(await cache.get(1)).toBe("old");
    loads[0].resolve("new");
    await settling();
    expect(() => cache.stats()).toThrow("listener");
    expect(await cache.get(1)).toBe("new");
  });

  test("are their callers' own once the key was invalidated", async () => {
    const onRemove = vi.fn();
    const { cache, loads } = timedCache({ onRemove });
    const answer = cache.get(1);
    cache.invalidate(1);
    loads[0].resolve("one");
    expect([await answer, cache.size, onRemove.mock.calls]).toEqual(["one", 0, []]);
  });
});

test("getAsync gives a promise for a hit, a miss and an error", async () => {
  const cache = new Cache().set(1, "set");
  await expect(cache.getAsync(1, () => "loaded")).resolves.toBe("set");
  await expect(cache.getAsync(2, () => "loaded")).resolves.toBe("loaded");
  await expect(cache.getAsync(3, () => Promise.resolve("later"))).resolves.toBe("later");
  await expect(cache.getAsync(0.5, () => "loaded")).rejects.toThrow(RangeError);
  expect(cache.get(2, () => "again")).toBe("loaded");
});

describe("a loader", () => {
  test("that gives a promise makes no other key's hit a promise", async () => {
    const cache = new Cache().set(3, "set");
    const answers = () => [
      cache.get(1, () => "plain"),
      cache.get(2, () => Promise.resolve("promised")),
      cache.get(3, () => "plain"),
    ];
    await answers()[1];
    expect(answers()).toEqual(["plain", expect.any(Promise), "set"]);
  });

  test("may ask for other keys", () => {
    const load = (n) => (n < 2 ? `${n}` : `${BigInt(cache.get(n - 1)) + BigInt(cache.get(n - 2))}`);
    const cache = new Cache({ load, maxSize: 3 });
    expect(cache.get(90)).toBe("2880067194370816120");
    expect([cache.size, cache.stats().loads]).toEqual([3, 91]);
  });
});

describe("a listener", () => {
  test("that throws after a load leaves the value kept", async () => {
    const onRemove = () => {
      throw new Error("listener");
    };
    const cache = new Cache({ onRemove, maxSize: 1, load: async () => "b" }).set(1, "a");
    await expect(cache.get(2)).rejects.toThrow("listener");
    expect([...cache]).toEqual([[2, "b"]]);
    expect(cache.stats().loadFailures).toBe(0);
  });
});

describe("the clock", () => {
  test("is Date.now by default, and no timer is set", () => {
    vi.useFakeTimers();
    const cache = new Cache({ expireAfterAccess: 1000 }).set(1, "a");
    expect([vi.getTimerCount(), inspect(cache)]).toEqual([0, "Cache(1) { 1 => 'a' }"]);
    vi.advanceTimersByTime(1000);
    expect(cache.getIfPresent(1)).toBeUndefined();
  });
});
