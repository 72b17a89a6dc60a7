// A class keeps only what its members reach, so the compiler never sees a whole layout.
import fs from "node:fs";
import { expect, it } from "vitest";
import { plan } from "../../dist/plan/index.js";
import { kindSource } from "../../dist/render/source/kinds/index.js";
import { SourceFile } from "../../dist/render/source/source-file.js";
import { root } from "../cli/project.js";
import { readSpec } from "../contract/workshop.js";

const membersIn = (text) =>
  [...text.matchAll(/^ *(?:readonly )?(\w+)(?:\(|: \w+;| = )/gm)].map(([, name]) => name);

const declared = fs.readFileSync(`${root}templates/values/store.ts`, "utf8");
const [reads, writes] = declared.split("interface ChangingStore").map(membersIn);

it.each([
  ["pool", {}],
  ["pool", { collection: "set" }],
  ["linked", { ordering: "entries" }],
  ["packed", { mutability: "immutable" }],
  ["packed", { members: ["fromColumns", "span"] }],
  ["native", { key: "K", value: "V" }],
  ["native", { key: "K", value: "V", collection: "set" }],
  ["native", { key: "K", value: "V", collection: "set", iteration: "live" }],
])("the %s layout of %j has the members of a store", async (layout, fields) => {
  const spec = await readSpec({ name: "Subject", key: "int32", value: "int32", ...fields });
  const [file, planned] = [new SourceFile(spec), plan(spec)];
  kindSource(file, planned);
  const store = file.classes.find((text) => text.includes("class PairStore"));
  const wanted = layout === "packed" ? reads : [...reads, ...writes];
  expect([planned.values.layout, wanted.length > 5]).toEqual([layout, true]);
  expect(membersIn(store)).toEqual(expect.arrayContaining(wanted));
});
