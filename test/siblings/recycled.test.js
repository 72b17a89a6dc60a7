// Where ids are recycled, a key index changes its form at sizes that the contract suite seldom reaches.
import { beforeAll, describe, expect, test } from "vitest";
import { scramble, seeded } from "../bench/data/random.js";
import { generateProject } from "../support/project.js";

const MOST = 12_000;

/** The type of each kind of key, and the key of a number. */
const KEYS = {
  Close: ["int32", (n) => n],
  Far: ["int32", scramble],
  Cells: ["[int32, int32]", (n) => [n % 100, Math.floor(n / 100)]],
  Short: ["string", (n) => `k${n}`],
  Long: ["string", (n) => `${n}`.padStart(40)],
  Caseless: ["caseless", (n) => `k${n}`],
};
let X;

beforeAll(async () => {
  const specs = Object.entries(KEYS).flatMap(([name, [key]]) => [
    [`${name}Map`, { kind: "map", key, value: "int32", ordering: "access", maxSize: MOST }],
    [`${name}Cache`, { kind: "cache", key, value: "int32" }],
  ]);
  const project = await generateProject(Object.fromEntries(specs));
  X = project.load();
  return project.remove;
});

describe.for(Object.keys(KEYS))("with %s keys", (name) => {
  const [, keyOf] = KEYS[name];

  test("an LRU agrees with a Map as its keys fill it and then drift", () => {
    const below = seeded(1);
    const model = new Map();
    let map = new X[`${name}Map`]();
    let wrong = 0;
    for (let step = 0; step < 5 * MOST; step++) {
      const n = (step >> 1) + below(3000);
      const old = model.get(n);
      model.delete(n);
      if (map.peek(keyOf(n)) !== old) wrong++;
      if (below(8) === 0) {
        map.delete(keyOf(n));
      } else {
        map.set(keyOf(n), step);
        if (model.set(n, step).size > MOST) model.delete(model.keys().next().value);
      }
      if (step === 3 * MOST) map = map.clone();
      if (step === 4 * MOST) map.trimToSize();
    }
    expect([wrong, map.size]).toEqual([0, model.size]);
    expect([...map]).toEqual([...model].map(([n, value]) => [keyOf(n), value]));
  });

  test.for([
    ["Map", "clear"],
    ["Cache", "invalidateAll"],
  ])("a %s that was once large can be emptied again and again", ([kind, clear]) => {
    const map = new X[name + kind]();
    for (const count of [MOST, 3, 3, MOST, 1]) {
      const numbers = Array.from({ length: count }, (_, n) => n);
      expect(numbers.filter((n) => map.has(keyOf(n)))).toEqual([]);
      for (const n of numbers) map.set(keyOf(n), n);
      expect(numbers.filter((n) => map.peek(keyOf(n)) !== n)).toEqual([]);
      expect(map.size).toBe(count);
      map[clear]();
    }
  });
});
