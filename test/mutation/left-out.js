// The survivors that were read and found not to change behaviour. Each entry names one mutant.

import fs from "node:fs";
import { parse, stringify } from "yaml";
import { keyOf } from "./results.js";

export const KINDS = {
  equivalent: "No input tells the two apart: a tie, a bound that is never met, a value never read",
  capacity: "When and by how much storage grows, shrinks or is repacked, or which layout is used",
  hash: "Which slot or hash code an item gets, where equal items still agree",
  "fast-path": "A shortcut or cache, where the general path gives the same answer",
  release: "Letting go of references, which only the garbage collector can see",
  wording: "Words of a message other than those that name the cause",
  limit: "A guard for sizes, or failed allocations, that the suite cannot reach",
  "other-spec": "Shared code that makes a difference only to specs or runtimes outside this set",
};

const fileOf = (group) => new URL(`left-out/${group}.yaml`, import.meta.url);

/** Labels by function, by kind. */
function read(group) {
  return (fs.existsSync(fileOf(group)) && parse(fs.readFileSync(fileOf(group), "utf8"))) || {};
}

/** `{ kind, name, label }` by key. */
export function leftOut(group) {
  const entries = Object.entries(read(group)).flatMap(([kind, functions]) => {
    if (!(kind in KINDS)) throw new Error(`left-out/${group}.yaml: unknown kind ${kind}`);
    return Object.entries(functions).flatMap(([name, labels]) =>
      labels.map((label) => [keyOf(name, label), { kind, name, label }]),
    );
  });
  return new Map(entries);
}

export function writeLeftOut(group, entries) {
  const tree = {};
  for (const { kind, name, label } of entries) ((tree[kind] ??= {})[name] ??= []).push(label);
  fs.writeFileSync(fileOf(group), stringify(tree, { lineWidth: 0, sortMapEntries: true }));
}
