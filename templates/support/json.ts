// How items print, hash, and go to JSON and back. A *codec* does all of that for one type.

import { isObject, show } from "./helpers.js";

/**
 * How one type is printed, hashed, and taken to JSON. It is untyped so that formats nest freely:
 * each member must be given an item that the type accepts.
 */
export interface Format {
  print(item: unknown): string;
  /** Unseeded, and the same for equal items. */
  hashCode(item: unknown): number;
  toJSON(item: unknown): unknown;
}

export interface Codec extends Format {
  /** Throws a `TypeError` for JSON of the wrong form. The class still has to check the result. */
  fromJSON(json: unknown): unknown;
}

/** With no `fromJSON`, it is for the items of a view, which are written and never read back. */
export function codecOf(format: Format, fromJSON = (json: unknown): unknown => json): Codec {
  return { ...format, fromJSON };
}

export function hasOwn(item: object, name: string): boolean {
  return Object.prototype.hasOwnProperty.call(item, name);
}

// Reading JSON.

export type Fields = Readonly<Record<string, unknown>>;

export function malformed(expected: string, json: unknown): never {
  throw new TypeError(`expected ${expected}, got ${show(json)}`);
}

/** Runs `read`, and puts `place` before the message of a `TypeError` from it. */
export function readingAt<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TypeError ? new TypeError(`${place}: ${error.message}`) : error;
  }
}

export function isRecord(json: unknown): json is Fields {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** What `json` holds under `tag` if that is its only field, as in `{ "$undefined": true }`. */
export function tagged(json: unknown, tag: string): unknown {
  const isTagged = isRecord(json) && hasOwn(json, tag) && Object.keys(json).length === 1;
  return isTagged ? json[tag] : undefined;
}

/**
 * Wraps an object that would be taken for a tag. No item is ever written as a `$bigint` that holds
 * an object, so the wrapper itself cannot be mistaken.
 */
function escaped(json: unknown, label = "$not"): unknown {
  return { $bigint: { [label]: json } };
}

/** What `escaped` was given, or undefined if `json` is not from it. */
function unescaped(json: unknown, label = "$not"): unknown {
  return tagged(tagged(json, "$bigint"), label);
}

/** What `read` makes of each item of the array that a class's `toJSON` wrote. An error calls one a `noun`. */
export function itemsFromJSON<T>(
  name: string,
  noun: string,
  json: unknown,
  read: (item: unknown) => T,
): T[] {
  return readingAt(`${name}.fromJSON`, () => {
    if (typeof json === "string") malformed("what JSON.parse returns, and not its text", json);
    const whole = noun === "pair" ? " of [key, value] pairs" : "";
    if (!Array.isArray(json)) malformed(`an array${whole}`, json);
    return Array.from(json, (item, index) => readingAt(`${noun} ${index}`, () => read(item)));
  });
}

export interface MapShape {
  readonly name: string;
  readonly key: { readonly codec: Codec };
  readonly value: { readonly codec: Codec };
}

export function mapEntriesToString<K, V>(shape: MapShape, entries: Iterable<[K, V]>): string {
  const parts = Array.from(
    entries,
    ([key, value]) => `${shape.key.codec.print(key)}=${shape.value.codec.print(value)}`,
  );
  return `{${parts.join(", ")}}`;
}

export function mapEntriesToJSON<K, V>(
  shape: MapShape,
  entries: Iterable<[K, V]>,
): [unknown, unknown][] {
  return Array.from(entries, ([key, value]) => [
    shape.key.codec.toJSON(key),
    shape.value.codec.toJSON(value),
  ]);
}

/** The entries that `mapEntriesToJSON` wrote. The class checks them as it stores them. */
export function mapEntriesFromJSON<K, V>(shape: MapShape, json: unknown): [K, V][] {
  const read = (pair: unknown): [K, V] => {
    if (!Array.isArray(pair) || pair.length !== 2) malformed("[key, value]", pair);
    return [
      readingAt("key", () => shape.key.codec.fromJSON(pair[0]) as K),
      readingAt("value", () => shape.value.codec.fromJSON(pair[1]) as V),
    ];
  };
  return itemsFromJSON(shape.name, "pair", json, read);
}

/** The entries or cells that `toJSON` wrote. The class checks them as it stores them. */
export function tuplesFromJSON(
  name: string,
  json: unknown,
  parts: readonly { readonly codec: Codec }[],
): unknown[] {
  const tuple = tupleCodec(parts.map(({ codec }) => codec));
  return itemsFromJSON(name, "item", json, (item) => tuple.fromJSON(item));
}

// The codecs of types without parts.

export const numberCodec: Codec = {
  print: String,
  hashCode: hashNumber,
  toJSON: numberToJSON,
  fromJSON(json) {
    if (json === "NaN" || json === "Infinity" || json === "-Infinity") return Number(json);
    return typeof json === "number" ? json : malformed("a number", json);
  },
};

export function numberToJSON(item: number | bigint): unknown {
  return Number.isFinite(item) ? item : String(item);
}

export const bigintCodec: Codec = {
  print: String,
  hashCode: hashBigint,
  toJSON: String,
  fromJSON: (json) =>
    typeof json === "string" && /^-?\d+$/.test(json)
      ? BigInt(json)
      : malformed("an integer in a string", json),
};

export const stringCodec: Codec = {
  print: String,
  hashCode: hashString,
  toJSON: String,
  fromJSON: stringFromJSON,
};

export const caselessCodec: Codec = {
  print: String,
  hashCode: (item: string) => hashString(lowerAscii(item)),
  toJSON: String,
  fromJSON: stringFromJSON,
};

export const dateFormat: Format = {
  print: (date: Date) => date.toISOString(),
  hashCode: (date: Date) => date.getTime() ^ Math.floor(date.getTime() / 2 ** 32),
  toJSON: (date: Date) => date.toISOString(),
};

export const dateCodec: Codec = /* @__PURE__ */ codecOf(
  dateFormat,
  (json) =>
    (typeof json === "string" ? parseIsoDate(json) : undefined) ??
    malformed('a date such as "2030-01-31T12:00:00Z"', json),
);

/** For type parameters and objects by identity. */
export const opaqueFormat: Format = {
  print: printAnything,
  hashCode: hashAnything,
  toJSON: anythingToJSON,
};

/** `String` throws on an object without a prototype. */
function printAnything(item: unknown): string {
  return typeof item === "object" && item !== null && !("toString" in item)
    ? "[object Object]"
    : String(item as { toString(): string });
}

/** The primitives that JSON would lose are tagged, since a string could be an item too. */
function anythingToJSON(item: unknown): unknown {
  if (item === undefined) return { $undefined: true };
  if (typeof item === "bigint") return { $bigint: String(item) };
  if (typeof item === "number" && !Number.isFinite(item)) return { $number: String(item) };
  return isObject(item) && looksTagged(item as Fields) ? escaped(item) : item;
}

/** Whether `JSON.stringify` writes `item` with one field, which has the name of a tag. */
function looksTagged(item: Fields): boolean {
  const { toJSON } = item;
  const json: unknown = typeof toJSON === "function" ? toJSON.call(item, "") : item;
  if (!isRecord(json)) return false;
  if (json["$undefined"] !== true && !("$bigint" in json || "$number" in json)) return false;
  const isWritten = (field: unknown): boolean => !/undefined|function|symbol/.test(typeof field);
  return Object.values(json).filter(isWritten).length === 1;
}

export const opaqueCodec: Codec = {
  print: printAnything,
  hashCode: hashAnything,
  toJSON: anythingToJSON,
  fromJSON(json) {
    if (tagged(json, "$undefined") === true) return undefined;
    const bigint = tagged(json, "$bigint");
    if (bigint !== undefined) return unescaped(json) ?? bigintCodec.fromJSON(bigint);
    const number = tagged(json, "$number");
    return number === undefined ? json : numberCodec.fromJSON(number);
  },
};

function stringFromJSON(json: unknown): string {
  return typeof json === "string" ? json : malformed("a string", json);
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Stricter than `new Date`, which guesses at other formats and time zones, and has a 30 February. */
function parseIsoDate(text: string): Date | undefined {
  const iso =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?(?:Z|[+-]\d\d:\d\d))?$/;
  const day = iso.exec(text)?.[1];
  if (day === undefined || new Date(day).getUTCDate() !== Number(day.slice(-2))) return undefined;
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export const booleanCodec: Codec = {
  print: String,
  hashCode: hashAnything,
  toJSON: Boolean,
  fromJSON: (json) => (typeof json === "boolean" ? json : malformed("a boolean", json)),
};

/** For a union of literals. */
export const literalCodec: Codec = {
  print: String,
  hashCode: hashAnything,
  toJSON: (item) => item,
  fromJSON: (json) =>
    typeof json === "object" ? malformed("a string, number or boolean", json) : json,
};

export const bytesFormat: Format = {
  print: (bytes: Uint8Array) => `[${bytes.join(", ")}]`,
  // Java's bytes are signed.
  hashCode: (bytes: Uint8Array) => hashList(bytes, (byte) => (byte << 24) >> 24),
  toJSON: toBase64,
};

export const bytesCodec: Codec = /* @__PURE__ */ codecOf(
  bytesFormat,
  (json) =>
    (typeof json === "string" ? fromBase64(json) : undefined) ?? malformed("base64 text", json),
);

/** Undefined unless `text` is what `toBase64` gives for some bytes. */
function fromBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0) return undefined;
  const digits = text.length - (text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0);
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  let pending = 0;
  let bits = 0;
  for (let i = 0, written = 0; i < digits; i++) {
    const digit = BASE64_DIGITS.indexOf(text.charAt(i));
    if (digit < 0) return undefined;
    pending = (pending << 6) | digit;
    bits += 6;
    if (bits < 8) continue;
    bits -= 8;
    bytes[written++] = pending >> bits;
    pending &= (1 << bits) - 1;
  }
  return pending === 0 ? bytes : undefined;
}

export const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Padded, and by hand: `btoa` and `Buffer` each belong to one platform. */
export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let bit = 0; bit < 8 * bytes.length; bit += 6) {
    const both = (bytes[bit >> 3]! << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += BASE64_DIGITS.charAt((both >> (10 - (bit & 7))) & 63);
  }
  return text + "=".repeat(-text.length & 3);
}

// The codecs of types that are made of other types.

export type FieldCodec = readonly [name: string, codec: Codec];

export function tupleCodec(codecs: readonly Codec[]): Codec {
  return sequenceCodec((index) => codecs[index] as Codec, codecs.length);
}

export function sequenceFormat(formatAt: (index: number) => Format): Format {
  return {
    print: (items: unknown[]) => `[${items.map((item, i) => formatAt(i).print(item)).join(", ")}]`,
    hashCode: (items: unknown[]) => hashList(items, (item, i) => formatAt(i).hashCode(item)),
    toJSON: (items: unknown[]) => items.map((item, i) => formatAt(i).toJSON(item)),
  };
}

export function sequenceCodec(codecAt: (index: number) => Codec, length?: number): Codec {
  return {
    ...sequenceFormat(codecAt),
    fromJSON(json) {
      if (!Array.isArray(json) || json.length !== (length ?? json.length)) {
        return malformed(length === undefined ? "an array" : `an array of ${length}`, json);
      }
      return Array.from(json, (item, i) => readingAt(`item ${i}`, () => codecAt(i).fromJSON(item)));
    },
  };
}

/** `fieldsOf` gives the fields that an item has. One that is undefined equals one that is absent. */
export function structFormat(fieldsOf: (item: Fields) => (readonly [string, Format])[]): Format {
  return {
    print(item: Fields) {
      const parts = fieldsOf(item).map(([name, field]) => `${name}=${field.print(item[name])}`);
      return `{${parts.join(", ")}}`;
    },
    // A sum, so that the order in which a spec lists the fields makes no difference.
    hashCode: (item: Fields) =>
      hashSet(
        fieldsOf(item).filter(([name]) => item[name] !== undefined),
        ([name, field]) => scramble(scramble(hashString(name)) ^ field.hashCode(item[name])),
      ),
    toJSON: (item: Fields) =>
      recordOf(fieldsOf(item).map(([name, field]) => [name, field.toJSON(item[name])])),
  };
}

export function structCodec(fields: readonly FieldCodec[]): Codec {
  // What every object inherits, such as `toString`, is not an optional field of that name.
  const plain: Fields = {};
  const written = (item: Fields): FieldCodec[] =>
    fields.filter(([name]) => hasOwn(item, name) || item[name] !== plain[name]);
  return {
    ...structFormat(written),
    fromJSON(json) {
      if (!isRecord(json)) return malformed("an object", json);
      // Dropping a field could make one key of two.
      const unknown = Object.keys(json).find((name) => !fields.some(([known]) => known === name));
      if (unknown !== undefined) throw new TypeError(`unknown field ${show(unknown)}`);
      return fieldsFromJSON(fields, json);
    },
  };
}

function recordOf(entries: readonly (readonly [string, unknown])[]): Fields {
  const record: Record<string, unknown> = {};
  const open = { writable: true, enumerable: true, configurable: true };
  for (const [name, value] of entries) {
    if (name in record) Object.defineProperty(record, name, { ...open, value });
    else record[name] = value;
  }
  return record;
}

export function fieldsFromJSON(fields: readonly FieldCodec[], json: Fields): Fields {
  return recordOf(
    fields
      .filter(([name]) => hasOwn(json, name))
      .map(([name, codec]) => [name, readingAt(`field ${name}`, () => codec.fromJSON(json[name]))]),
  );
}

export function arrayCodec(codec: Codec): Codec {
  return sequenceCodec(() => codec);
}

export function nullableCodec(codec: Codec): Codec {
  const isNothing = (item: unknown): item is null | undefined =>
    item === null || item === undefined;
  return {
    print: (item) => (isNothing(item) ? String(item) : codec.print(item)),
    hashCode: (item) => (isNothing(item) ? 0 : codec.hashCode(item)),
    toJSON(item) {
      if (isNothing(item)) return item === null ? null : { $undefined: true };
      const json = codec.toJSON(item);
      return tagged(json, "$undefined") === true || unescaped(json, "$present")
        ? escaped(json, "$present")
        : json;
    },
    fromJSON(json) {
      if (tagged(json, "$undefined") === true) return undefined;
      return json === null ? null : codec.fromJSON(unescaped(json, "$present") ?? json);
    },
  };
}

// The codecs of your own types.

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

/** For a type with its own `hash` and `equals`. */
export function customCodec(hash: (item: never) => number): Codec {
  return {
    ...opaqueCodec,
    hashCode: (item: never) => hashNumber(hash(item)),
  };
}

// Unseeded hash codes, Java's wherever Java has the type. The classes' own tables do not use them.

export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** `Integer`'s for what fits one, so that the number's declared type makes no difference; else `Double`'s. */
export function hashNumber(number: number): number {
  if ((number | 0) === number) return number | 0;
  if (Number.isNaN(number)) return 0x7ff80000;
  const halves = new Int32Array(Float64Array.of(number).buffer);
  return halves.reduce((low, high) => low ^ high);
}

// For a project whose `lib` is older than ES2020.
declare const BigInt: {
  (value: string | number): bigint;
  asIntN(bits: number, integer: bigint): bigint;
};

/** `Long`'s for what fits one; else that of its digits. */
export function hashBigint(integer: bigint): number {
  const digits: { toString(radix: number): string } = integer;
  if (BigInt.asIntN(64, integer) !== integer) return hashString(digits.toString(32));
  return Number(BigInt.asIntN(32, integer ^ (integer >> BigInt(32))));
}

export function hashList<T>(
  items: Iterable<T>,
  hashItem: (item: T, index: number) => number,
): number {
  let hash = 1;
  let index = 0;
  for (const item of items) hash = (Math.imul(hash, 31) + hashItem(item, index++)) | 0;
  return hash;
}

export function hashSet<T>(items: Iterable<T>, hashItem: (item: T) => number): number {
  let hash = 0;
  for (const item of items) hash = (hash + hashItem(item)) | 0;
  return hash;
}

/** Spreads the bits, so that a sum of small hashes does not collide. No two inputs share a result. */
export function scramble(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b);
  return twice ^ (twice >>> 16);
}

/** For anything that is compared as `Map` compares its keys. */
export function hashAnything(item: unknown): number {
  if (item === null || item === undefined) return 0;
  if (typeof item === "number") return hashNumber(item);
  if (typeof item === "string") return hashString(item);
  if (typeof item === "boolean") return item ? 1231 : 1237;
  if (typeof item === "bigint") return hashBigint(item);
  if (typeof item === "symbol") return hashString(item.toString());
  return hashIdentity(item as object);
}

let identities: { hashes: WeakMap<object, number>; issued: number } | undefined;

function hashIdentity(item: object): number {
  if (identities === undefined) {
    // Every generated folder must give an object the same hash, so they meet at a global symbol.
    const name = Symbol.for("monomap.identities");
    const value = { hashes: new WeakMap<object, number>(), issued: 0 };
    Reflect.defineProperty(globalThis, name, { value });
    identities = (Reflect.get(globalThis, name) as typeof value | undefined) ?? value;
  }
  const { hashes } = identities;
  if (!hashes.has(item)) hashes.set(item, scramble(++identities.issued));
  return hashes.get(item)!;
}
