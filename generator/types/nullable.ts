import type { NullableNode } from "../spec/type-node.js";
import { blankCell } from "./column.js";
import { only, shown, type Type } from "./type.js";

/** A flag column, then the inner type's columns. The flag counts the absent forms, then "present". */
export function nullableType(inner: Type, { orNull, orUndefined }: NullableNode): Type {
  const absents = [...(orUndefined ? ["undefined"] : []), ...(orNull ? ["null"] : [])];
  const present = absents.length;
  const isAbsent = (item: string): string =>
    absents.map((one) => `${item} === ${one}`).join(" || ");
  // TypeScript narrows a path of fields, but not the result of a call.
  const narrowed = (item: string): string => (item.includes("ownField(") ? `${item}!` : item);
  return {
    text: [inner.text, ...absents.toReversed()].join(" | "),
    parameters: inner.parameters,
    columns: [{ path: ["state"], storage: "Uint8Array", cellType: "number" }, ...inner.columns],
    copied: inner.copied,
    spelled: inner.spelled,
    standsIn: inner.standsIn,
    native: inner.native,
    holdsNaN: inner.holdsNaN,
    test(item) {
      const test = inner.test(narrowed(item));
      return test === "true" ? test : `${isAbsent(item)} || (${test})`;
    },
    refuse(item, path) {
      const reasons = inner.refuse(narrowed(item), path);
      const isPresent = absents.map((one) => `${item} !== ${one}`).join(" && ");
      return reasons.length === 0 ? [] : [`if (${isPresent}) {`, ...reasons, "}"];
    },
    encode: (item, keep) => [
      `(${absents.map((one, flag) => `${item} === ${one} ? ${flag} : `).join("")}${present})`,
      ...inner
        .encode(narrowed(item), keep)
        .map((cell, i) => `(${isAbsent(item)} ? ${blankCell(inner.columns[i]!)} : ${cell})`),
    ],
    decode([flag, ...cells], outward) {
      const choices = absents.map((one, state) => `${flag!} === ${state} ? ${one} : `);
      return `(${choices.join("")}${inner.decode(cells, outward)})`;
    },
    copy(item, outward) {
      const copy = inner.copy(narrowed(item), outward);
      if (copy === narrowed(item)) return item;
      return `(${absents.map((one) => `${item} === ${one} ? ${one} : `).join("")}${copy})`;
    },
    equals: ([a, ...left], [b, ...right]) =>
      `${a!} === ${b!} && (${b!} !== ${present} || (${inner.equals(left, right)}))`,
    compare([a, ...left], [b, ...right], sorting) {
      const rank = (flag: string): string =>
        sorting.nullsLast ? `((${flag} + 1) % ${present + 1})` : flag;
      const within = inner.compare(left, right, sorting);
      return `${rank(a!)} - ${rank(b!)} || (${b!} === ${present} ? ${within} : 0)`;
    },
    hash([flag, ...cells], hasher) {
      hasher.word(flag!);
      hasher.when(`${flag!} === ${present}`, () => inner.hash(cells, hasher));
    },
    codec: () => `/* @__PURE__ */ nullableCodec(${inner.codec()})`,
    show:
      (inner.parts ?? inner.show) &&
      ((item) => `${isAbsent(item)} ? show(${item}) : \`${shown(inner, narrowed(item))}\``),
    isDefined: (cells) => `${only(cells)} !== 0`,
  };
}
