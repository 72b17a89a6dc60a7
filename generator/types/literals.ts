import type { Literal } from "../spec/type-node.js";
import { camelCase, capitalize, constantCase, quote } from "./code.js";
import { demand, directed, only, type Site, type Type } from "./type.js";

/** Past this many literals, a `Map` finds one sooner than a `switch` does. */
const LONGEST_SWITCH = 16;

/** A union of literals is stored as the ordinal of each. */
export function literalsType(values: readonly Literal[], { scope, words }: Site): Type {
  const quoted = values.map(quote);
  // Prettier prints `(-1)[]` as `-1[]`, which its own parser then refuses.
  const isLoneNegative = values.length === 1 && quoted[0]!.startsWith("-");
  const alias = scope.lazy(
    capitalize(camelCase([...words, "literal"])),
    (name) => `type ${name} = ${quoted[0]!};`,
  );
  const text = isLoneNegative ? alias() : quoted.join(" | ");
  const list = scope.lazy(
    constantCase([...words, "literals"]),
    (name) => `const ${name} = [${quoted.join(", ")}] as const;`,
  );
  const ordinals = scope.lazy(
    constantCase([...words, "ordinals"]),
    (name) => `const ${name} = /* @__PURE__ */ ordinalsOf(${list()});`,
  );
  const ordinal = scope.lazy(camelCase([...words, "ordinal"]), (name) => {
    const cases = quoted.map((literal, index) => `case ${literal}: return ${index};`);
    const body =
      values.length > LONGEST_SWITCH
        ? `return ${ordinals()}.get(item) ?? -1;`
        : `switch (item) { ${cases.join(" ")} default: return -1; }`;
    return `function ${name}(item: unknown): number { ${body} }`;
  });
  const test = (item: string): string => `${ordinal()}(${item}) >= 0`;
  const shown = quoted.slice(0, LONGEST_SWITCH).join(", ");
  const expected = `one of ${shown}${values.length > LONGEST_SWITCH ? ", …" : ""}`;
  return {
    text,
    parameters: [],
    columns: [
      { path: [], storage: values.length <= 256 ? "Uint8Array" : "Int32Array", cellType: "number" },
    ],
    copied: false,
    spelled: false,
    native: false,
    cardinality: values.length,
    test,
    refuse: (item, path) => [demand(test(item), "TypeError", { item, path, expected })],
    encode: (item) => [`${ordinal()}(${item})`],
    decode: (cells) => `${list()}[${only(cells)}]!`,
    copy: (item, outward) => (!outward && values.includes(0) ? `plainZero(${item})` : item),
    equals: (a, b) => `${only(a)} === ${only(b)}`,
    compare: (a, b, sorting) => directed(a, b, sorting).join(" - "),
    hash: (cells, hasher) => hasher.word(only(cells)),
    codec: () => "literalCodec",
  };
}
