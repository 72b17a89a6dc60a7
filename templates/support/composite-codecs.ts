// The codecs of types that are made of other types.

import type { Codec } from "./codec.js";
import { describe } from "./errors.js";
import { hashList, hashSet, hashString, scramble } from "./hash-codes.js";
import { type Fields, isRecord, malformed, readingAt } from "./json.js";

export type FieldCodec = readonly [name: string, codec: Codec];

export function tupleCodec(codecs: readonly Codec[]): Codec {
  return sequenceCodec((index) => codecs[index] as Codec, codecs.length);
}

export function sequenceCodec(codecAt: (index: number) => Codec, length?: number): Codec {
  return {
    print: (items: unknown[]) => `[${items.map((item, i) => codecAt(i).print(item)).join(", ")}]`,
    hashCode: (items: unknown[]) => hashList(items, (item, i) => codecAt(i).hashCode(item)),
    fingerprint: (items: unknown[]) => items.map((item, i) => codecAt(i).fingerprint(item)).join(),
    toJSON: (items: unknown[]) => items.map((item, i) => codecAt(i).toJSON(item)),
    fromJSON(json) {
      if (!Array.isArray(json) || json.length !== (length ?? json.length)) {
        return malformed(length === undefined ? "an array" : `an array of ${length}`, json);
      }
      return Array.from(json, (item, i) => readingAt(`item ${i}`, () => codecAt(i).fromJSON(item)));
    },
  };
}

export function structCodec(fields: readonly FieldCodec[]): Codec {
  // What every object inherits, such as `toString`, is not an optional field of that name.
  const plain: Fields = {};
  const written = (item: Fields): FieldCodec[] =>
    fields.filter(([name]) => Object.hasOwn(item, name) || item[name] !== plain[name]);
  // A field that is undefined equals one that is absent.
  const defined = (item: Fields): FieldCodec[] =>
    written(item).filter(([name]) => item[name] !== undefined);
  return {
    print(item: Fields) {
      const parts = written(item).map(([name, codec]) => `${name}=${codec.print(item[name])}`);
      return `{${parts.join(", ")}}`;
    },
    // A sum, so that the order in which a spec lists the fields makes no difference.
    hashCode: (item: Fields) =>
      hashSet(defined(item), ([name, codec]) =>
        scramble(scramble(hashString(name)) ^ codec.hashCode(item[name])),
      ),
    fingerprint: (item: Fields) =>
      defined(item)
        .map(([name, codec]) => codec.fingerprint(item[name]))
        .join(),
    toJSON: (item: Fields) =>
      Object.fromEntries(written(item).map(([name, codec]) => [name, codec.toJSON(item[name])])),
    fromJSON(json) {
      if (!isRecord(json)) return malformed("an object", json);
      // Dropping a field could make one key of two.
      const unknown = Object.keys(json).find((name) => !fields.some(([known]) => known === name));
      if (unknown !== undefined) throw new TypeError(`unknown field ${describe(unknown)}`);
      return fieldsFromJSON(fields, json);
    },
  };
}

export function fieldsFromJSON(fields: readonly FieldCodec[], json: Fields): Fields {
  return Object.fromEntries(
    fields
      .filter(([name]) => Object.hasOwn(json, name))
      .map(([name, codec]) => [name, readingAt(`field ${name}`, () => codec.fromJSON(json[name]))]),
  );
}
