// The JSON that `fromJSON` must refuse for a type, and what it must take although it never writes it.

import type { TypeNode } from "../../spec/type-node.js";
import { holdsAnything } from "../../spec/types/inspect.js";
import { scalarNamed } from "../../types/scalars/index.js";

export type JsonForm =
  /** Refused, by a `TypeError` with these words. */
  | { readonly json: unknown; readonly place: readonly string[] }
  /** Taken, and then written like this. */
  | { readonly json: unknown; readonly written: unknown };

const refused = (...forms: unknown[]): JsonForm[] => forms.map((json) => ({ json, place: [] }));
const kept = (...forms: unknown[]): JsonForm[] => forms.map((json) => ({ json, written: json }));

const DATES = Object.entries({
  "2030-01-31": "2030-01-31T00:00:00.000Z",
  "2030-01-31T12:34Z": "2030-01-31T12:34:00.000Z",
  "2030-01-31T12:34:56.7Z": "2030-01-31T12:34:56.700Z",
  "2030-01-31T12:34:56+01:30": "2030-01-31T11:04:56.000Z",
  "2030-01-31T23:34:56-01:00": "2030-02-01T00:34:56.000Z",
  "+012030-01-31": "+012030-01-31T00:00:00.000Z",
}).map(([json, written]) => ({ json, written }));

const TEXT = refused(1, true, ["a"]);

/** By the name of the scalar's codec. */
const OF_SCALARS: Readonly<Record<string, readonly JsonForm[]>> = {
  numberCodec: refused("1", "nan", "", true, [1]),
  bigintCodec: refused(1, "", "-", "1.5", " 1", "1 ", "1n", "0x1", ["1"]),
  stringCodec: TEXT,
  caselessCodec: TEXT,
  booleanCodec: refused(0, "true"),
  bytesCodec: [
    ...refused(1, [], "AA", "AAAAA", "A===", "AB==", "AAB=", "AA!A", "AAA!", "AA=A"),
    ...kept("", "AA==", "/w==", "//8=", "AAAA", "+/+/", "AQIDBA=="),
  ],
  dateCodec: [
    ...refused(0, ["2030-01-31"], "", "2030", "2030-1-31", "2030-02-30", "January 31, 2030"),
    ...refused(" 2030-01-31", "2030-01-31 ", "2030-01-31T12:00:00", "2030-01-31T25:00Z"),
    ...refused("2030-01-31T12:00:00.1234Z"),
    ...DATES,
  ],
};

const OF_PARAMETERS = [
  ...refused({ $bigint: 1 }, { $bigint: "x" }, { $number: "x" }),
  ...kept({ $number: "-Infinity" }, { $bigint: "-12" }, "NaN", [], { other: true }),
  ...kept({ $undefined: false }, { $undefined: true, more: 1 }, { $bigint: "1", more: 1 }),
  ...refused({ $bigint: {} }),
  ...kept(...[{ $bigint: "1" }, { $undefined: true }].map(($not) => ({ $bigint: { $not } }))),
];

function within(words: string, forms: JsonForm[], put: (part: unknown) => unknown): JsonForm[] {
  return forms.map((form) =>
    "place" in form
      ? { json: put(form.json), place: [words, ...form.place] }
      : { json: put(form.json), written: put(form.written) },
  );
}

function ofItems(types: readonly TypeNode[], good: unknown[]): JsonForm[] {
  return types.flatMap((type, i) =>
    within(`item ${i}`, formsOf(type, good[i]), (part) => good.with(i, part)),
  );
}

/** Variations of `good`, which is the JSON of a value of the type. Each differs in one place. */
export function formsOf(type: TypeNode, good: unknown): JsonForm[] {
  switch (type.kind) {
    case "scalar":
      return [...(OF_SCALARS[scalarNamed(type.name).codec] ?? [])];
    case "literals":
      return refused({}, [good]);
    case "parameter":
      return OF_PARAMETERS;
    case "opaque":
      return holdsAnything(type) ? OF_PARAMETERS : [];
    case "named":
      return formsOf(type.shape, good);
    case "nullable": {
      const tagged = holdsAnything(type.inner) ? [] : refused({ $undefined: false });
      return good === null || good === undefined ? [] : [...tagged, ...formsOf(type.inner, good)];
    }
    case "array":
      return [...refused(7, "", { length: 0 }), ...ofItems([type.item], good as unknown[])];
    case "tuple": {
      const items = good as unknown[];
      const types = type.items.map((item) => item.type);
      return [...refused(7, items.slice(0, -1), [...items, 0]), ...ofItems(types, items)];
    }
    case "struct": {
      const fields = good as Record<string, unknown>;
      return [
        ...refused(7, "", []),
        { json: { ...fields, "(unknown)": 0 }, place: ["(unknown)"] },
        ...type.fields.flatMap(({ name, type: inner }) =>
          within(`field ${name}`, formsOf(inner, fields[name]), (part) => ({
            ...fields,
            [name]: part,
          })),
        ),
      ];
    }
    default:
      return [];
  }
}
