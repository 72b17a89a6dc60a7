import { camelCase, generics } from "./code.js";
import { Hasher } from "./hasher.js";
import { demand, only, pathCode, shown, type Site, type Sorting, type Type } from "./type.js";

/** An array has no fixed width, so it is one boxed column, with a small function per intrinsic. */
export function arrayType(item: Type, { scope, words }: Site): Type {
  const text = `readonly (${item.text})[]`;
  const helper = (verb: string, rest: () => string, ...suffix: string[]): (() => string) =>
    scope.lazy(
      camelCase([verb, ...words, "array", ...suffix]),
      (name) => `function ${name}${generics(item.parameters)}${rest()}`,
    );
  const cellsOf = (name: string): readonly string[] => item.encode(name, false);

  const test = helper(
    "is",
    () => `(items: ${text}): boolean {
      if (!isArray(items)) return false;
      for (const item of items) if (!(${item.test("item")})) return false;
      return true;
    }`,
  );
  const itemPath = { variable: "place", text: "" };
  const refuse = helper(
    "refuse",
    () => `(items: ${text}, path: string): void {
      for (const [index, item] of items.entries()) {
        const place = \`\${path}[\${index}]\`;
        ${item.refuse("item", itemPath).join("\n")}
      }
    }`,
  );
  const copier = (verb: string, outward: boolean): ((items: string) => string) => {
    const each = helper(
      verb,
      () => `(items: ${text}): ${text} {
        return Array.from(items, (item) => ${item.copy("item", outward)});
      }`,
    );
    return (items) =>
      item.copy("item", outward) === "item" ? `[...${items}]` : `${each()}(${items})`;
  };
  const [keep, copy] = [copier("keep", false), copier("copy", true)];
  const pairwise = (length: string, body: string): string => `
    for (let index = 0; index < ${length}; index++) {
      const a = left[index] as ${item.text};
      const b = right[index] as ${item.text};
      ${body}
    }`;
  const equals = helper(
    "same",
    () => `(left: ${text}, right: ${text}): boolean {
      if (left.length !== right.length) return false;
      ${pairwise("left.length", `if (!(${item.equals(cellsOf("a"), cellsOf("b"))})) return false;`)}
      return true;
    }`,
  );
  const comparers = new Map<string, () => string>();
  const comparer = ({ descending, nullsLast }: Sorting): string => {
    const suffix = `${descending ? "descending" : ""} ${nullsLast ? "nulls last" : ""}`;
    const order = (): string => item.compare(cellsOf("a"), cellsOf("b"), { descending, nullsLast });
    const body = (): string => `(left: ${text}, right: ${text}): number {
      ${pairwise("Math.min(left.length, right.length)", `const order = ${order()};\nif (order !== 0) return order;`)}
      return ${descending ? "right.length - left.length" : "left.length - right.length"};
    }`;
    if (!comparers.has(suffix)) comparers.set(suffix, helper("compare", body, suffix));
    return comparers.get(suffix)!();
  };
  let hash: (() => string) | undefined;
  const hashBody = (family: string): string => {
    const hasher = new Hasher(family);
    item.hash(cellsOf("item"), hasher);
    // A second round for each item, or a flipped top bit could be cancelled by the next item.
    return `(hash: number, items: ${text}): number {
      for (const item of items) { ${hasher.lines.join("\n")} hash = ${hasher.named("finish")}(hash); }
      return ${hasher.named("mix")}(hash, items.length);
    }`;
  };
  const takesAnything = (): boolean => item.test("item") === "true";

  return {
    text,
    parameters: item.parameters,
    columns: [{ path: [], storage: "Array", cellType: text }],
    copied: true,
    spelled: item.spelled,
    standsIn: item.standsIn,
    native: false,
    test: (items) => `${takesAnything() ? "isArray" : test()}(${items})`,
    refuse: (items, path) => [
      demand(`isArray(${items})`, "TypeError", { item: items, path, expected: "an array" }),
      ...(takesAnything() ? [] : [`${refuse()}(${items}, ${pathCode(path)});`]),
    ],
    encode: (items, kept) => [kept ? keep(items) : items],
    decode: (cells, outward) => (outward ? copy(only(cells)) : only(cells)),
    copy: (items, outward) => (outward ? copy(items) : keep(items)),
    equals: (a, b) => `${equals()}(${only(a)}, ${only(b)})`,
    compare: (a, b, sorting) => `${comparer(sorting)}(${only(a)}, ${only(b)})`,
    hash(cells, hasher) {
      hash ??= helper("mix", () => hashBody(hasher.family));
      hasher.throughOwn(hash(), only(cells));
    },
    codec: () => `/* @__PURE__ */ arrayCodec(${item.codec()})`,
    show: (items) =>
      `\`[\${clipped(${items}.map((item) => \`${shown(item, "item")}\`).join(", "))}]\``,
  };
}
