import { product, split } from "./product.js";
import { demand, type Type } from "./type.js";

export interface TypedItem {
  readonly label?: string | undefined;
  readonly type: Type;
}

export function tupleType(items: readonly TypedItem[]): Type {
  const parts = items.map(({ label, type }, i) => ({
    name: label ?? String(i),
    type,
    label: `[${i}]`,
    read: (item: string) => `${item}[${i}]`,
  }));
  const test = (item: string): string => `isTuple(${item}, ${items.length})`;
  const expected = `an array of length ${items.length}`;
  const declared = items.map(({ label, type }) => (label ? `${label}: ${type.text}` : type.text));
  const assemble = (values: readonly string[]): string => `([${values.join(", ")}] as const)`;
  return {
    ...product(parts, {
      test,
      refuse: (item, path) => demand(test(item), "TypeError", { item, path, expected }),
    }),
    text: `readonly [${declared.join(", ")}]`,
    columnar: { positional: true, assemble },
    copied: true,
    native: false,
    decode: (cells, outward) =>
      assemble(split(parts, cells).map((own, i) => parts[i]!.type.decode(own, outward))),
    copy: (item, outward) =>
      assemble(parts.map((part) => part.type.copy(part.read(item), outward))),
    codec: () =>
      `/* @__PURE__ */ tupleCodec([${items.map(({ type }) => type.codec()).join(", ")}])`,
  };
}
