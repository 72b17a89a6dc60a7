import { accessor, propertyName, quote } from "./code.js";
import { product, split, type Member, type Product } from "./product.js";
import { demand, type Type } from "./type.js";

export interface TypedField {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
}

/** The answers of an object's fields. */
export function fieldsProduct(fields: readonly TypedField[]): Product {
  const parts = fields.map(({ name, type, optional }): Member => {
    // Every object inherits a `toString`, which must not pass for an optional field of that name.
    const inherited = optional && name in Object.prototype;
    return {
      name,
      type,
      label: accessor(name),
      read: (item) => (inherited ? `ownField(${item}, ${quote(name)})` : item + accessor(name)),
    };
  });
  const test = (item: string): string => `typeof ${item} === "object" && ${item} !== null`;
  return product(parts, {
    test,
    refuse: (item, path) => demand(test(item), "TypeError", { item, path, expected: "an object" }),
  });
}

export function fieldCodecs(fields: readonly TypedField[]): string {
  return `[${fields.map(({ name, type }) => `[${quote(name)}, ${type.codec()}]`).join(", ")}]`;
}

export function structType(fields: readonly TypedField[]): Type {
  const common = fieldsProduct(fields);
  const declared = fields.map(
    ({ name, type, optional }) =>
      `readonly ${propertyName(name)}${optional ? "?" : ""}: ${type.text}`,
  );
  /** An optional field is left out unless `isDefined` holds. */
  const literal = (values: readonly string[], isDefined: (index: number) => string): string => {
    const entries = fields.map(({ name, optional }, i) => {
      const entry = `${propertyName(name)}: ${values[i]!}`;
      return optional ? `...(${isDefined(i)} && { ${entry} })` : entry;
    });
    return `({ ${entries.join(", ")} })`;
  };
  return {
    ...common,
    text: `{ ${declared.join("; ")} }`,
    columnar: {
      positional: false,
      assemble: (values) =>
        `({ ${fields.map(({ name }, i) => `${propertyName(name)}: ${values[i]!}`).join(", ")} })`,
    },
    copied: true,
    native: false,
    decode(cells, outward) {
      const shares = split(common.parts, cells);
      return literal(
        fields.map(({ type }, i) => type.decode(shares[i]!, outward)),
        (i) => fields[i]!.type.isDefined!(shares[i]!),
      );
    },
    copy: (item, outward) =>
      literal(
        common.parts.map((part) => part.type.copy(part.read(item), outward)),
        (i) => `${common.parts[i]!.read(item)} !== undefined`,
      ),
    codec: () => `/* @__PURE__ */ structCodec(${fieldCodecs(fields)})`,
  };
}
