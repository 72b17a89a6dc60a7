// The suite cannot pass by default: not over a member that is wrong, nor without having looked.

import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { load, readSpec, SEED, Workshop } from "./workshop.js";

const { verifyClass } = load("./dist/contract/verify.js");
const { suitesFor } = load("./dist/contract/kinds.js");
const { casesOf } = load("./dist/contract/suite.js");
const { Harness } = load("./dist/contract/script/harness.js");
const { unspecified } = load("./dist/contract/script/expectation.js");
const { assign, fn } = load("./dist/contract/script/terms.js");
const { KIND_NAMES } = load("./dist/spec/kinds.js");

const [pair, sorted] = [{ key: "int32", value: "int32" }, { ordering: "sorted" }];
const grid = { key: "[int8, int8]", value: "int32", ...sorted, indexes: { owner: ["value"] } };

const SPECS = Object.entries({
  Grid: grid,
  Fixed: { ...pair, mutability: "immutable" },
  Sorted: { kind: "map", ...pair, ...sorted },
  Elements: { kind: "set", element: "int32", ...sorted },
  Ids: { kind: "interner", element: "int32" },
  Counts: { kind: "multiset", element: "int32", ...sorted },
  Pairs: { kind: "bimap", ...pair },
  Cells: { kind: "table", row: "int32", column: "int32", value: "int32" },
  Spans: { kind: "range-set", element: "int32" },
  Owners: { kind: "range-map", ...pair },
  Loads: { kind: "cache", ...pair },
  Seen: { kind: "bloom-filter", element: "int32" },
  Services: { kind: "class-map", value: "V" },
}).map(([name, spec]) => ({ name, ...spec }));

const specs = await Promise.all(SPECS.map(readSpec));
const workshop = new Workshop("every-member");
beforeAll(() => workshop.generate(SPECS));
afterAll(() => workshop.remove());

const quick = () => ({ library: workshop.library, seed: SEED, effort: "quick" });

function fails({ run }) {
  try {
    run();
    return false;
  } catch {
    return true;
  }
}

/** Another answer, of the same type where that is easy. */
function spoiled(answer) {
  if (typeof answer === "boolean") return !answer;
  if (typeof answer === "number") return answer + 0.5;
  if (typeof answer === "string") return `${answer}!`;
  if (Array.isArray(answer)) return [...answer, answer[0]];
  if (typeof answer?.next === "function") return [...answer].slice(1).values();
  if (answer instanceof Promise) answer.catch(() => {});
  return answer === undefined ? null : {};
}

/**
 * One member gives a wrong answer, or visits nothing. Only callers outside the class see that, so
 * that no other member shows the fault. It gives a function that mends the class.
 */
function breakMember(Class, members, broken) {
  let depth = 0;
  const menders = members.map((name) => {
    const key = name === "iterator" ? Symbol.iterator : name;
    const owner = key in Class.prototype ? Class.prototype : Class;
    const own = Object.getOwnPropertyDescriptor(owner, key);
    const part = own.get ? "get" : "value";
    function wrapped(...args) {
      depth++;
      try {
        const isBroken = depth === 1 && name === broken;
        if (isBroken && name.startsWith("forEach")) return undefined;
        const answer = own[part].apply(this, args);
        return isBroken ? spoiled(answer) : answer;
      } finally {
        depth--;
      }
    }
    if (name !== "Range" || name === broken) Object.defineProperty(owner, key, { [part]: wrapped });
    return () => Object.defineProperty(owner, key, own);
  });
  return () => menders.forEach((mend) => mend());
}

it("there is a class of every kind", () => {
  expect(new Set(specs.map(({ kind }) => kind))).toEqual(new Set(KIND_NAMES));
});

// These are the cases of `verify --quick`. None depends on another, so a member's own can go first.
it.each(specs)("$name passes, and fails with any one member broken", async (spec) => {
  const cases = (await suitesFor(spec, quick())).flatMap((suite) => casesOf(suite));
  const unwrap = breakMember(workshop.library[spec.name], spec.members, "none");
  expect(cases.filter(fails)).toEqual([]);
  unwrap();
  const unnoticed = spec.members.filter((broken) => {
    const own = cases.filter(({ name }) => name.startsWith(`members > ${broken}`));
    const mend = breakMember(workshop.library[spec.name], spec.members, broken);
    const isNoticed = [...own, ...cases].some(fails);
    mend();
    return !isNoticed;
  });
  expect(unnoticed).toEqual([]);
});

it("a member that the suite has no call of fails", async () => {
  const spec = specs.find(({ kind }) => kind === "interner");
  const members = [...spec.members, "popValue"];
  expect(
    (await verifyClass({ spec: { ...spec, members }, ...quick(), maxFailures: 1 })).failures,
  ).toEqual([{ name: "members > popValue", report: "The suite never calls popValue." }]);
});

describe("a case", () => {
  const scopes = { real: new Map(), model: new Map(), unlisted: new Set() };
  const harness = new Harness(scopes, SEED, "quick");
  const [setup, open, answered] = [assign("x", 1), fn("open", unspecified), fn("one", () => 1)];

  it("fails if no script reaches its check", () => {
    expect(harness.scripts("", () => [setup, open]).run).toThrow("No script of this case reached");
    expect(harness.example("", () => {}).run).toThrow("No script of this case reached");
  });

  it("draws more scripts if its sample misses the check", () => {
    const steps = [...Array(9).fill(open), answered];
    expect(harness.scripts("", (choose) => [setup, choose(steps)]).run()).toBe(true);
  });

  it("fails if it is the first of a member that it does not call", () => {
    const idle = harness.scripts("size", () => [answered]);
    expect(harness.calling("size", idle).run).toThrow("The suite never calls size.");
  });
});
