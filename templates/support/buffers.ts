// Writes and opens the buffers of `toBuffer`.

import { mismatch } from "./helpers.js";

// A buffer is a header of 32-bit words, the byte length of each section as a 64-bit float, and the
// sections, each from a multiple of 8 bytes. The header's words:
const MAGIC_AT = 0;
const FORMAT_AT = 1;
const FINGERPRINT_AT = 2; // and 3
const SECTION_COUNT_AT = 4;
const CHECKSUM_AT = 5;
const LENGTH_AT = 6; // and 7: the byte length of it all, low word first
const HEADER_BYTES = 32;

/** "MMAP", as a little-endian machine reads it, and as the other kind does. */
const MAGIC = 0x50414d4d;
const SWAPPED_MAGIC = 0x4d4d4150;
const FORMAT = 2;

/** Two words that stand for a class's types and layout. */
export type Fingerprint = readonly [number, number];

function padded(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

// The primes of xxHash32, as signed words.
const PRIME_1 = -0x61c8864f;
const PRIME_2 = -0x7a143589;
const PRIME_3 = -0x3d4d51c3;
const PRIME_4 = 0x27d4eb2f;

function rotated(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** Takes words into the four lanes in turn. */
function fillLanes(lanes: Int32Array, words: Int32Array, start: number, end: number): void {
  const { imul } = Math;
  for (let first = 0; first < 4; first += 2) {
    let a = lanes[first]!;
    let b = lanes[first + 1]!;
    for (let at = start + first; at < end; at += 4) {
      a = (a + imul(words[at]!, PRIME_2)) | 0;
      b = (b + imul(words[at + 1]!, PRIME_2)) | 0;
      a = imul((a << 13) | (a >>> 19), PRIME_1);
      b = imul((b << 13) | (b >>> 19), PRIME_1);
    }
    lanes[first] = a;
    lanes[first + 1] = b;
  }
}

/** The xxHash32 of a buffer, with the seed 0 and with 0 in the place of the checksum. */
function checksumOf(words: Int32Array): number {
  const lanes = Int32Array.of(PRIME_1 + PRIME_2, PRIME_2, 0, -PRIME_1);
  const header = words.slice(0, HEADER_BYTES / 4);
  header[CHECKSUM_AT] = 0;
  fillLanes(lanes, header, 0, header.length);
  const end = words.length - (words.length % 4);
  // A program opens a buffer once. The engine optimises many short calls sooner than one long one.
  for (let at = header.length; at < end; at += 256)
    fillLanes(lanes, words, at, Math.min(at + 256, end));
  let sum = words.byteLength;
  [1, 7, 12, 18].forEach((bits, lane) => (sum = (sum + rotated(lanes[lane]!, bits)) | 0));
  for (const word of words.subarray(end))
    sum = Math.imul(rotated((sum + Math.imul(word, PRIME_3)) | 0, 17), PRIME_4);
  sum = Math.imul(sum ^ (sum >>> 15), PRIME_2);
  sum = Math.imul(sum ^ (sum >>> 13), PRIME_3);
  return sum ^ (sum >>> 16);
}

function firstFormatChecksumOf(words: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < words.length; at++)
    sum = rotated(Math.imul(at === CHECKSUM_AT ? sum : sum ^ words[at]!, PRIME_1), 13);
  return sum;
}

export function writeSections(
  fingerprint: Fingerprint,
  sections: readonly ArrayBufferView[],
  shared: boolean,
): ArrayBufferLike {
  if (shared && typeof SharedArrayBuffer === "undefined") {
    const cause = "there is no SharedArrayBuffer unless the page is cross-origin isolated";
    throw new TypeError(`toBuffer cannot share: ${cause}`);
  }
  let at = HEADER_BYTES + 8 * sections.length;
  const length = sections.reduce((sum, section) => sum + padded(section.byteLength), at);
  const buffer = shared ? new SharedArrayBuffer(length) : new ArrayBuffer(length);
  new Float64Array(buffer, HEADER_BYTES, sections.length).set(
    sections.map((section) => section.byteLength),
  );
  for (const section of sections) {
    new Uint8Array(buffer, at, section.byteLength).set(
      new Uint8Array(section.buffer, section.byteOffset, section.byteLength),
    );
    at += padded(section.byteLength);
  }
  const words = new Int32Array(buffer);
  words[MAGIC_AT] = MAGIC;
  words[FORMAT_AT] = FORMAT;
  words.set(fingerprint, FINGERPRINT_AT);
  words[SECTION_COUNT_AT] = sections.length;
  words.set([length % 2 ** 32, length / 2 ** 32], LENGTH_AT);
  words[CHECKSUM_AT] = checksumOf(words);
  return buffer;
}

// These two loops stand alone: code after a loop that runs once makes the engine start over.

function highestId(slots: Int32Array, mask: number): number {
  let highest = 0;
  for (let at = 0; at <= mask; at++) if ((slots[at]! & mask) > highest) highest = slots[at]! & mask;
  return highest;
}

/** Whether the first word of each of `count` rows is from `least` to `most` above the one before. */
export function isRising(
  words: Int32Array | Uint32Array,
  stride: number,
  count: number,
  least: number,
  most: number = Infinity,
): boolean {
  for (let row = 0, last = 0; row < count; row++) {
    const word = words[row * stride]!;
    if (word - last < least || word - last > most) return false;
    last = word;
  }
  return true;
}

/**
 * Checks a buffer, and then gives its sections one by one, as views with no copy. Damage can get
 * past a checksum, so whatever a loop relies on to end is checked too.
 */
export class SectionReader {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly lengths: Float64Array;
  index = 0;
  at: number;

  constructor(name: string, source: ArrayBufferLike | ArrayBufferView, fingerprint: Fingerprint) {
    this.name = name;
    const { buffer, byteOffset, byteLength } = (this.bytes = alignedBytes(name, source));
    const refusal = (cause: string): RangeError => new RangeError(`${name}: the buffer ${cause}`);
    if (byteLength < HEADER_BYTES)
      throw refusal(`is cut short: ${byteLength} bytes are less than a header`);
    const header = new Uint32Array(buffer, byteOffset, HEADER_BYTES / 4);
    const format = header[FORMAT_AT]!;
    if (header[MAGIC_AT] === SWAPPED_MAGIC)
      throw refusal("was written on a machine with the other byte order");
    if (header[MAGIC_AT] !== MAGIC)
      throw refusal("is corrupt, or toBuffer did not make it: it does not start with MMAP");
    if (format < 1 || format > FORMAT)
      throw refusal(`has format version ${format}, and this class reads up to ${FORMAT}`);
    const length = header[LENGTH_AT]! + header[LENGTH_AT + 1]! * 2 ** 32;
    if (byteLength < length)
      throw refusal(`is cut short: it has ${byteLength} of its ${length} bytes`);
    if (byteLength > length)
      throw refusal(`is corrupt: it has ${byteLength} bytes, and its header says ${length}`);
    const words = new Int32Array(buffer, byteOffset, Math.floor(byteLength / 4));
    if (words[CHECKSUM_AT] !== (format === 1 ? firstFormatChecksumOf : checksumOf)(words))
      throw refusal("is corrupt: its checksum is wrong");
    if (fingerprint.some((word, index) => header[FINGERPRINT_AT + index] !== word)) {
      throw new TypeError(
        `${name}: the buffer was made by a class with other types or another order`,
      );
    }
    this.at = HEADER_BYTES + 8 * header[SECTION_COUNT_AT]!;
    this.demand(this.at <= byteLength);
    this.lengths = new Float64Array(buffer, byteOffset + HEADER_BYTES, header[SECTION_COUNT_AT]);
  }

  demand(holds: boolean): void {
    if (!holds) throw new RangeError(`${this.name}: the buffer is corrupt: its sections disagree`);
  }

  /** A section of `least` items or more. */
  next<T>(
    View: {
      new (buffer: ArrayBufferLike, at: number, length: number): T;
      readonly BYTES_PER_ELEMENT: number;
    },
    least = 0,
  ): T {
    const { buffer, byteOffset, byteLength } = this.bytes;
    const bytes = this.lengths[this.index++]!;
    const length = bytes / View.BYTES_PER_ELEMENT;
    this.demand(Number.isInteger(length) && least >= 0 && length >= least);
    this.demand(this.at + bytes <= byteLength);
    const section = new View(buffer, byteOffset + this.at, length);
    this.at += padded(bytes);
    return section;
  }

  /** A section of one word. */
  nextWord(): number {
    return this.next<Int32Array>(Int32Array, 1)[0]!;
  }

  /** A hash table, or none. It has a free slot, and no slot's low bits are above `most`. */
  nextSlots(most: number): Int32Array {
    const slots = this.next<Int32Array>(Int32Array);
    const mask = slots.length - 1;
    this.demand((slots.length & mask) === 0 && (mask < 0 || slots.includes(0)));
    this.demand(highestId(slots, mask) <= most);
    return slots;
  }
}

/** A column of strings or byte arrays as two sections: where each ends, and all their units. */
export function sequenceSections(
  name: string,
  items: readonly (string | Uint8Array | undefined)[],
): ArrayBufferView[] {
  const ends = new Uint32Array(items.length);
  let [total, isWide] = [0, false];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    ends[at] = total += item?.length ?? 0;
    isWide ||= typeof item === "string" && /[\u0100-\uffff]/.test(item);
  }
  if (total >= 2 ** 32)
    throw new RangeError(`${name}: a buffer's column holds fewer than 2^32 characters or bytes`);
  const units = isWide ? new Uint16Array(total) : new Uint8Array(total);
  for (let at = 0, to = 0; at < items.length; to = ends[at++]!) {
    const item = items[at];
    if (typeof item !== "string") units.set(item ?? [], to);
    else for (let index = 0; index < item.length; index++) units[to++] = item.charCodeAt(index);
  }
  return [ends, units];
}

/** Reads such a column in place. */
export class Sequences {
  readonly ends: Uint32Array;
  readonly units: Uint8Array | Uint16Array;

  constructor(reader: SectionReader, count: number) {
    const ends = (this.ends = reader.next<Uint32Array>(Uint32Array, count));
    reader.demand(isRising(ends, 1, ends.length, 0));
    const total = ends[ends.length - 1] ?? 0;
    this.units =
      reader.lengths[reader.index] === total
        ? reader.next<Uint8Array>(Uint8Array)
        : reader.next<Uint16Array>(Uint16Array, total);
  }

  sections(): ArrayBufferView[] {
    return [this.ends, this.units];
  }

  bytesAt(at: number): Uint8Array {
    return this.units.subarray(at === 0 ? 0 : this.ends[at - 1], this.ends[at]) as Uint8Array;
  }

  /** Compares without making a string. */
  isText(at: number, text: string): boolean {
    const { units } = this;
    const start = at === 0 ? 0 : this.ends[at - 1]!;
    if (this.ends[at] !== start + text.length) return false;
    let index = 0;
    while (index < text.length && units[start + index] === text.charCodeAt(index)) index++;
    return index === text.length;
  }

  textAt(at: number): string {
    const { units } = this;
    const end = this.ends[at]!;
    let start = at === 0 ? 0 : this.ends[at - 1]!;
    let text = "";
    // A call takes only so many arguments, and a few units are quicker one by one.
    for (; end - start > 12; start += 4096) {
      const part = units.subarray(start, Math.min(start + 4096, end));
      text += Reflect.apply(String.fromCharCode, undefined, part) as string;
    }
    while (start < end) text += String.fromCharCode(units[start++]!);
    return text;
  }
}

/** Copies only a view that does not start at a multiple of 8 bytes. */
function alignedBytes(name: string, source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    const bytes = new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    return source.byteOffset % 8 === 0 ? bytes : bytes.slice();
  }
  if (Object.prototype.toString.call(source).endsWith("ArrayBuffer]"))
    return new Uint8Array(source);
  throw new TypeError(
    mismatch(name, "buffer", "an ArrayBuffer, a SharedArrayBuffer or a view of one", source),
  );
}
