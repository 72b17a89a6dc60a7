// The codecs of types that are made of other types.

import type { Codec } from "./codec.js";
import { describe } from "./errors.js";
import { hashList, hashSet, hashString, scramble } from "./hash-codes.js";
import { type Fields, isRecord, malformed, readingAt, tagged } from "./json.js";

export type FieldCodec = readonly [name: string, codec: Codec];

export function nullableCodec(codec: Codec): Codec {
  const isNothing = (item: unknown): item is null | undefined =>
    item === null || item === undefined;
  return {
    print: (item) => (isNothing(item) ? String(item) : codec.print(item)),
    hashCode: (item) => (isNothing(item) ? 0 : codec.hashCode(item)),
    fingerprint: (item) => (isNothing(item) ? String(item) : codec.fingerprint(item)),
    toJSON: (item) =>
      item === undefined ? { $undefined: true } : item === null ? null : codec.toJSON(item),
    fromJSON(json) {
      if (tagged(json, "$undefined") === true) return undefined;
      return json === null ? null : codec.fromJSON(json);
    },
  };
}

export function arrayCodec(codec: Codec): Codec {
  return sequenceCodec(() => codec);
}

export function tupleCodec(codecs: readonly Codec[]): Codec {
  return sequenceCodec((index) => codecs[index] as Codec, codecs.length);
}

function sequenceCodec(codecAt: (index: number) => Codec, length?: number): Codec {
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

/** For an object that is filed under some of its fields. Its other fields go to JSON as they are. */
export function byFieldsCodec(fields: readonly FieldCodec[]): Codec {
  const struct = structCodec(fields);
  return {
    ...struct,
    print(item: object) {
      const printsItself = "toString" in item && item.toString !== Object.prototype.toString;
      return printsItself ? (item as { toString(): string }).toString() : struct.print(item);
    },
    toJSON(item: { toJSON?: unknown }) {
      const whole: unknown = typeof item.toJSON === "function" ? item.toJSON() : item;
      return { ...(isRecord(whole) ? whole : {}), ...(struct.toJSON(item) as Fields) };
    },
    fromJSON: (json) =>
      isRecord(json) ? { ...json, ...fieldsFromJSON(fields, json) } : malformed("an object", json),
  };
}

function fieldsFromJSON(fields: readonly FieldCodec[], json: Fields): Fields {
  return Object.fromEntries(
    fields
      .filter(([name]) => Object.hasOwn(json, name))
      .map(([name, codec]) => [name, readingAt(`field ${name}`, () => codec.fromJSON(json[name]))]),
  );
}
