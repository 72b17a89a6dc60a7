// The suite is worth only what it catches.

import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { USER_TYPES, withUserTypes } from "./user-types.js";
import { load, root, Workshop } from "./workshop.js";

const { describeContract } = load("./dist/contract/index.js");
const { verifyClass } = load("./dist/contract/verify.js");

const SPECS = [
  { name: "Plain", key: "string", value: "int32" },
  { name: "Grid", key: "{ x: int32; y: int32 }", value: "int32", collection: "set" },
  withUserTypes({ name: "Purse", key: "Money", value: "int32", api: "core" }),
  {
    name: "BadHash",
    key: "Money",
    value: "int32",
    types: { Money: { ...USER_TYPES.Money, hash: "hashMoneyByCase" } },
  },
  { name: "Named", key: "{ a: string; b: string }", value: "int32", api: "core" },
];

const workshop = new Workshop("broken");
beforeAll(() => workshop.generate(SPECS));
afterAll(() => workshop.remove());

async function firstFailure(name, effort = "full") {
  const { library, loadUserModule } = workshop;
  const spec = workshop.specs.get(name);
  return (await verifyClass({ spec, library, loadUserModule, seed: 7, effort, maxFailures: 1 }))
    .failures[0];
}

/** The first failure while one method is replaced. `broken` is given the right call, the instance and the arguments. */
async function failureWith(name, method, broken, effort) {
  const { prototype } = workshop.library[name];
  const original = prototype[method];
  prototype[method] = function (...args) {
    return broken(
      (...others) => original.apply(this, others.length > 0 ? others : args),
      this,
      ...args,
    );
  };
  try {
    return await firstFailure(name, effort);
  } finally {
    prototype[method] = original;
  }
}

describe("a broken method is named", () => {
  it.each([
    ["containsValue", "always says no", () => false],
    ["firstValue", "gives the last", (_, m, key) => m.valuesOf(key).at(-1)],
    ["remove", "always says yes", (right) => right() || true],
    [
      "put",
      "wraps a value",
      (right, _, key, value) => right(key, typeof value === "number" ? value | 0 : value),
    ],
    ["removeAll", "leaves the pairs", (_, m, key) => m.valuesOf(key)],
    [
      "replaceValues",
      "moves the key",
      (right, m, key) => (m.containsKey(key) ? [m.removeAll(key), right()][0] : right()),
    ],
    ["clone", "shares its storage", (_, m) => m],
    [
      "distinctKeys",
      "never ends",
      function* () {
        for (;;) yield "";
      },
    ],
    ["hashCode", "is a constant", () => 1],
  ])("%s that %s", async (method, _, broken) => {
    const { name, report } = await failureWith("Plain", method, broken);
    expect(`${name}\n${report}`).toContain(method);
  });
});

it("prints the shortest calls and the seed", async () => {
  const wrongAtThree = (right, m, key) => (m.count(key) >= 3 ? undefined : right());
  const { name, report } = await failureWith("Plain", "firstValue", wrongAtThree);
  expect(name).toBe("members > firstValue");
  expect(report).toMatch(
    /^m = X\.from\(\[(\["", -?\d+\](, )?){3}\]\);\nm\.firstValue\(""\);\n\/\/ gave undefined\n\/\/ expected -?\d+\n\/\/ seed 7$/,
  );
});

it("finds a fault that shows only in a long run", async () => {
  const { report } = await failureWith(
    "Grid",
    "remove",
    (right, m, key) => m.count(key) !== 145 && right(),
    "quick",
  );
  expect(report).toMatch(/m\.remove\(.*\n\/\/ gave false\n\/\/ expected true/);
});

it("finds a key that is handed out without a copy", async () => {
  const kept = new Map();
  const share = (key) =>
    kept.get(JSON.stringify(key)) ?? kept.set(JSON.stringify(key), key).get(JSON.stringify(key));
  const { report } = await failureWith("Grid", "distinctKeys", (right) =>
    [...right()].map(share).values(),
  );
  expect(report).toContain("overwritten");
});

describe("a fault inside a class is found", () => {
  let copies = 0;

  /** The failures of a copy of the class Named with one edit. */
  async function failuresWith(pattern, replacement) {
    const original = path.join(
      workshop.folder,
      "js",
      path.relative(root, workshop.sources),
      "named.js",
    );
    const code = fs.readFileSync(original, "utf8");
    expect(code).toMatch(pattern);
    const file = original.replace("named", `named-${copies++}`);
    fs.writeFileSync(file, code.replace(pattern, replacement));
    const options = {
      spec: workshop.specs.get("Named"),
      library: load(file),
      seed: 7,
      effort: "quick",
    };
    return (await verifyClass(options)).failures.map(({ name }) => name);
  }

  it("if every key has one hash", async () => {
    expect(await failuresWith(/function finish\(hash\) \{/, "$& return 0;")).toEqual([
      "at scale > a look-up reads few words among many keys",
    ]);
  });

  it("if a clone shares its slots", async () => {
    const failures = await failuresWith(/source\.slots\.slice\(\)/, "source.slots");
    expect(failures).toContain("members > clone");
  });

  it("if a message does not say what was expected", async () => {
    const failures = await failuresWith(/must be \$\{type\}/, "must be ");
    expect(failures).toContain("members > copyValues");
  });

  it("if a field is not compared once the hashes match", async () => {
    expect(await failuresWith(/(\(slot \^ hash\)[^}]*?)key\.b === [\w.[\]]+/, "$1true")).toEqual([
      "whatever happens > keys stay apart when all hashes collide",
      "whatever happens > values stay apart when all hashes collide",
    ]);
  });
});

it("finds a hash that disagrees with its equals", async () => {
  const { name, report } = await firstFailure("BadHash");
  expect(name).toBe("your functions > hashMoneyByCase agrees with sameMoney");
  expect(report).toMatch(/'eur'[^]*'EUR'/);
});

describe("describeContract", () => {
  async function register(spec, options) {
    const tests = new Map();
    const runner = { describe: (_, define) => define(), it: (name, run) => tests.set(name, run) };
    await describeContract({
      ...runner,
      spec,
      generated: workshop.library,
      cwd: `${root}/test/contract`,
      effort: "quick",
      ...options,
    });
    return tests;
  }

  it("registers tests that pass, and fail once a method is broken", async () => {
    const userModules = [await workshop.loadUserModule(workshop.specs.get("Purse").key.user)];
    const tests = await register(SPECS[2], { userModules });
    for (const run of tests.values()) run();
    const spy = vi.spyOn(workshop.library.Purse.prototype, "isEmpty").mockReturnValue(false);
    expect(tests.get("isEmpty")).toThrow(/m\.isEmpty\(\);\n\/\/ gave false/);
    spy.mockRestore();
  });

  it("reads a spec file", async () => {
    const file = path.join(workshop.folder, "plain.yaml");
    fs.writeFileSync(file, "key: string\nvalue: int32\n");
    expect([...(await register(file)).keys()]).toContain("get(k) as a List");
  });

  it("says what is missing", async () => {
    await expect(register(SPECS[2])).rejects.toThrow(/module of Money.*userModules/);
    await expect(register(SPECS[0], { generated: {} })).rejects.toThrow(/does not export Plain/);
  });
});
