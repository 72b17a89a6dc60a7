import type { IndexSpec, MultimapSpec } from "../spec.js";
import type { TypeNode } from "../type-node.js";
import type { Vocabulary } from "../vocabulary.js";

/** The types directly inside a type. */
export function partsOf(type: TypeNode): readonly TypeNode[] {
  switch (type.kind) {
    case "struct":
    case "by-fields":
      return type.fields.map((field) => field.type);
    case "tuple":
      return type.items.map((item) => item.type);
    case "array":
      return [type.item];
    case "nullable":
      return [type.inner];
    case "named":
      return [type.shape];
    default:
      return [];
  }
}

/** The types of what an index files a pair under. */
export function typesOfIndex({ key, value }: MultimapSpec, { parts }: IndexSpec): TypeNode[] {
  const fields = partsOf(key.kind === "named" ? key.shape : key);
  return parts.map((which) => (which === "value" ? value : fields[which]!));
}

/** Whether any value at all is one of the type's, as with `K` and `unknown`. */
export function holdsAnything(type: TypeNode): boolean {
  return type.kind === "parameter" || (type.kind === "opaque" && type.holds === "anything");
}

/** Whether a buffer can hold all of a type. */
export function fitsBuffer(type: TypeNode, vocabulary: Vocabulary): boolean {
  if (type.kind === "scalar") {
    return vocabulary.some(
      ({ name, storage, isSequence = false }) =>
        name === type.name && (storage !== "Array" || isSequence),
    );
  }
  const isWhole = ["literals", "struct", "tuple", "nullable", "named"].includes(type.kind);
  return isWhole && partsOf(type).every((part) => fitsBuffer(part, vocabulary));
}

/** Whether it is a struct or tuple of two or three integers of up to 32 bits. */
export function isGrid(type: TypeNode): boolean {
  const isInteger = (part: TypeNode): boolean =>
    part.kind === "named"
      ? isInteger(part.shape)
      : part.kind === "scalar" && /^u?int(8|16|32)$/.test(part.name);
  if (type.kind === "named") return isGrid(type.shape);
  const parts = type.kind === "struct" || type.kind === "tuple" ? partsOf(type) : [];
  return parts.length >= 2 && parts.length <= 3 && parts.every(isInteger);
}

/** For each top-level field or tuple item, the names that a spec may call it by. */
export function fieldNamesOf(type: TypeNode): readonly (readonly string[])[] {
  if (type.kind === "named") return fieldNamesOf(type.shape);
  if (type.kind === "struct" || type.kind === "by-fields") {
    return type.fields.map(({ name }) => [name]);
  }
  if (type.kind !== "tuple") return [];
  return type.items.map(({ label }, i) => (label === undefined ? [`${i}`] : [label, `${i}`]));
}

/** The name of the first type within `type` that has no order. */
export function unorderedPart(type: TypeNode): string | undefined {
  return findName(type, (part) => !("compare" in part));
}

/** The name of the first type within `type` that is compared by identity. */
export function identityPart(type: TypeNode): string | undefined {
  return findName(type, (part) => part.kind !== "custom");
}

type Reference = Extract<TypeNode, { kind: "parameter" | "opaque" | "identity" | "custom" }>;

function findName(type: TypeNode, test: (part: Reference) => boolean): string | undefined {
  if (type.kind === "parameter" || type.kind === "opaque")
    return test(type) ? type.name : undefined;
  if (type.kind === "identity" || type.kind === "custom") {
    return test(type) ? type.user.name : undefined;
  }
  return partsOf(type)
    .map((part) => findName(part, test))
    .find((name) => name !== undefined);
}
