// The output under the settings that scaffolds write, which are looser and older than our own.
import { expect, it } from "vitest";
import { classModule } from "../../dist/render/modules.js";
import { modulesIn } from "../../dist/render/source/library.js";
import { supportClosure, supportStem } from "../../dist/render/support.js";
import { findSpecFiles, readSpecFiles, readSpecObject } from "../../dist/spec/index.js";
import { possibleMembers } from "../../dist/spec/members/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { Project, root, tool } from "../cli/project.js";
import { ownedBytes } from "./host.js";

const read = (spec) => readSpecObject(spec, { cwd: root, vocabulary: scalars });

/** Every type that is no bigint, in a struct, an array and a union. */
const assorted = [
  { key: "{ a?: number; toString?: caseless }", value: "[date, bytes | null, boolean][]" },
  { key: "string", value: "{ a: 'x' | 'y'; b: number }", collection: "set", api: "core" },
  { key: "number", value: "K", collection: "linked-set", ordering: "entries" },
  { key: "string", value: "number", mutability: "immutable" },
].map((spec, i) => ({ name: `Assorted${i}`, ...spec }));

/** Formatting is left out, since the compiler does not mind. */
const classOf = (spec) => classModule(spec, root, "");

/** The classes of the catalogue and of those. `change` gives a spec's new fields. */
async function classesWith(change) {
  const specsDir = `${root}specs`;
  const { specs } = await readSpecFiles(await findSpecFiles(specsDir), {
    specsDir,
    vocabulary: scalars,
  });
  const all = [...specs, ...(await Promise.all(assorted.map(read)))];
  return all.map((spec) => classOf({ ...spec, ...change(spec) }));
}

async function errorsOf(classes, options, files) {
  const compilerOptions = { module: "preserve", types: [], noEmit: true, strict: true, ...options };
  const project = new Project({ "tsconfig.json": { compilerOptions }, ...files });
  const needs = classes.flatMap(({ imports }) => imports);
  for (const { stem, code } of [...classes, ...supportClosure(needs, "")]) {
    project.write({ [`${stem}.ts`]: code });
  }
  return project.node([tool("tsc")]);
}

const namesOf = (members) => members.map(({ name }) => name);
const unchanged = await classesWith(() => ({}));
const es2017 = { target: "ES2017", lib: ["ES2017"] };

it.each([
  ["without strict", { strict: false }],
  ["with strictNullChecks alone", { strict: false, strictNullChecks: true }],
  ["for ES2017, with the library of ES2020", { ...es2017, lib: ["ES2020"] }],
])("every kind compiles %s", async (_, options) => {
  const whole = modulesIn("support").map(supportStem);
  const files = supportClosure(whole, "").map(({ stem, code }) => [`whole/${stem}.ts`, code]);
  expect(await errorsOf(unchanged, options, Object.fromEntries(files))).toBe("");
});

it.each([
  ["the core members", (members) => members.filter(({ core }) => core)],
  ["any member", (members) => members],
])("%s of every kind need only the library of ES2017", async (_, choose) => {
  const classes = await classesWith((spec) => ({
    api: "listed",
    members: namesOf(choose(possibleMembers(spec))),
  }));
  expect(await errorsOf(classes, es2017)).toBe("");
});

it("the bytes and columns that a class gives are typed as unshared", async () => {
  const classes = (await Promise.all(ownedBytes.specs.map(read))).map(classOf);
  expect(await errorsOf(classes, { lib: ["ES2022", "DOM"] }, { "use.ts": ownedBytes.use })).toBe(
    "",
  );
});
