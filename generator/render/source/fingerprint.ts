import { createHash } from "node:crypto";
import type { TypeNode } from "../../spec/type-node.js";

/**
 * Code for a `Fingerprint` of some facts about a class. It is part of the stored format: the same
 * facts must give the same two words in every release.
 */
export function fingerprintOf(facts: readonly string[]): string {
  const digest = createHash("sha256").update(facts.join("\n")).digest("hex");
  return `[0x${digest.slice(0, 8)}, 0x${digest.slice(8, 16)}]`;
}

/** A type as far as its stored form goes: no module paths, no labels, and no user's name for a shape. */
export function signatureOf(node: TypeNode): string {
  switch (node.kind) {
    case "scalar":
    case "parameter":
    case "opaque":
      return node.name;
    case "literals":
      return JSON.stringify(node.values);
    case "struct":
    case "by-fields":
      return `{${node.fields.map(({ name, type }) => `${JSON.stringify(name)}:${signatureOf(type)}`).join()}}`;
    case "tuple":
      return `(${node.items.map(({ type }) => signatureOf(type)).join()})`;
    case "array":
      return `<${signatureOf(node.item)}>`;
    case "nullable":
      return `${signatureOf(node.inner)}${node.orNull ? "|null" : ""}${node.orUndefined ? "|undefined" : ""}`;
    case "named":
      return signatureOf(node.shape);
    case "identity":
    case "custom":
      return `${node.kind} ${node.user.name}`;
  }
}
