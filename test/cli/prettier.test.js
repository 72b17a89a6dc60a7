// Most files go through Prettier once, and one pass does not always give text that the next keeps.
import fc from "fast-check";
import { check } from "prettier";
import { expect, it } from "vitest";
import { generate } from "../../dist/index.js";
import { finish } from "../../dist/render/finish.js";
import { fixedFormatter } from "../../dist/render/prettier.js";
import { modulesIn } from "../../dist/render/source/library.js";
import { supportClosure, supportStem } from "../../dist/render/support.js";
import { Project } from "./project.js";

/** The files of a spec's folder that Prettier would change, with its usual parser. */
async function unsettledFiles(spec, style) {
  const { dir } = new Project({ ".prettierrc": style });
  const unsettled = [];
  for (const [filepath, text] of await generate({ name: "Subject", ...spec }, { cwd: dir })) {
    if (!(await check(text, { ...style, filepath }))) unsettled.push(filepath);
  }
  return unsettled;
}

const types = fc.constantFrom(
  "string",
  "{ x: int32, y: int32 } | null",
  '{ organisation: string, "a-b"?: date, place: { latitude: number, longitude: number } }',
);

const specs = fc.oneof(
  fc.record({ key: types, value: types, collection: fc.constantFrom("list", "sorted-set") }),
  fc.record({ key: types, value: types, kind: fc.constantFrom("map", "bimap", "range-map") }),
);

const styles = fc.record({
  printWidth: fc.integer({ min: 50, max: 130 }),
  tabWidth: fc.constantFrom(2, 4),
  useTabs: fc.boolean(),
  semi: fc.boolean(),
  quoteProps: fc.constantFrom("as-needed", "consistent"),
  endOfLine: fc.constantFrom("lf", "crlf"),
});

it.each(fc.sample(fc.tuple(specs, styles), { seed: 1, numRuns: 6 }))(
  "Prettier leaves the output alone: %j with %j",
  async (spec, style) => expect(await unsettledFiles(spec, style)).toEqual([]),
);

it("Prettier leaves alone an object that it had to open among type arguments", async () => {
  const value = "[string, { alpha: int32, beta: bigint }[]]";
  const spec = { kind: "map", key: "int32", value, api: "core" };
  expect(await unsettledFiles(spec, { printWidth: 60 })).toEqual([]);
});

it.each([".js", ""])(
  "the support code that the build laid out is as Prettier has it: %j",
  async (ending) => {
    const formatter = await fixedFormatter();
    const style = { format: "ts", header: "/*\n* Licence.   \n*/" };
    const whole = modulesIn("support").map(supportStem);
    const needs = ending ? whole : ["support/json#dateCodec", "support/utilities#filterKeys"];
    for (const { ahead, ...module } of supportClosure(needs, ending)) {
      expect(ahead.style).toBe(await formatter.styleOf("a.ts"));
      const quickly = await finish({ ...module, ahead }, style, formatter);
      expect(quickly).toEqual(await finish(module, style, formatter));
    }
  },
);
