// Blocks that cannot be run, each held against what it depicts.
import fs from "node:fs";
import { transformSync } from "esbuild";
import Handlebars from "handlebars";
import { expect } from "vitest";
import { planKeys } from "../../dist/plan/key-plan.js";
import { keyIndexOf } from "../../dist/render/source/keys/index.js";
import { roleOf } from "../../dist/render/source/role.js";
import { SourceFile } from "../../dist/render/source/source-file.js";
import { root } from "../cli/project.js";

/** A piece of a template gives statements or a method when a key index fills it in. */
export function checkTemplate(_reader, { text }) {
  const file = new SourceFile({ name: "Sample", kind: "class-map", members: [] });
  const key = roleOf(file, "key", { kind: "scalar", name: "number" });
  const plan = planKeys(key.intrinsics, undefined, true);
  // The block takes the place of the look-up's template, and so gets what that would.
  const contexts = new Map();
  file.fill = (template, context) => {
    contexts.set(template, context);
    return "";
  };
  keyIndexOf(file, { key, plan, words: ["LIVE"] });
  const body = Handlebars.compile(text, { noEscape: true, strict: true })(
    contexts.get("keys/slots"),
  );
  const around = /^\w+\(.*\{\n/.test(text) ? "class Sample" : "function sample()";
  transformSync(`${around} {\n${body}}`, { loader: "ts" });
}

/** A picture of a layout names its template, which has each word that the picture capitalises. */
export function checkPicture(_reader, { text }) {
  const [file, ...picture] = text.split("\n");
  const template = fs.readFileSync(root + file, "utf8");
  for (const word of picture.join().match(/\b[A-Z]{3,}\b/g) ?? []) expect(template).toContain(word);
}

/** Each name in brackets is a command, or a function of the package. */
export async function checkDiagram(_reader, { text }) {
  const commands = fs
    .readdirSync(`${root}generator/cli/commands`)
    .map((file) => file.split(".")[0]);
  const functions = Object.keys(await import("../../dist/index.js"));
  const named = text.match(/(?<=\().*(?=\))/g).flatMap((names) => names.split(", "));
  expect([...commands, ...functions]).toEqual(expect.arrayContaining(named));
}
