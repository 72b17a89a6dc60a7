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

/** "MMAP", in little-endian order. */
const MAGIC = 0x50414d4d;
const FORMAT = 1;

/** Two words that stand for a class's types and layout. */
export type Fingerprint = readonly [number, number];

function padded(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

/** Of every word but its own. Each step can be undone, so a change to one word always shows. */
function checksumOf(words: Uint32Array): number {
  let sum = 0;
  for (let at = 0; at < words.length; at++) {
    sum = Math.imul(at === CHECKSUM_AT ? sum : sum ^ words[at]!, 0x9e3779b1);
    sum = (sum << 13) | (sum >>> 19);
  }
  return sum >>> 0;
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
  const words = new Uint32Array(buffer);
  words[MAGIC_AT] = MAGIC;
  words[FORMAT_AT] = FORMAT;
  words.set(fingerprint, FINGERPRINT_AT);
  words[SECTION_COUNT_AT] = sections.length;
  words.set([length % 2 ** 32, length / 2 ** 32], LENGTH_AT);
  words[CHECKSUM_AT] = checksumOf(words);
  return buffer;
}

/** Checks a buffer, and then gives its sections one by one, as views with no copy. */
export class SectionReader {
  readonly buffer: ArrayBufferLike;
  readonly lengths: Float64Array;
  index = 0;
  at: number;

  constructor(name: string, source: ArrayBufferLike | ArrayBufferView, fingerprint: Fingerprint) {
    const { buffer, byteOffset, byteLength } = alignedBytes(name, source);
    const refusal = (cause: string): RangeError => new RangeError(`${name}: the buffer ${cause}`);
    if (byteLength < HEADER_BYTES)
      throw refusal(`is cut short: ${byteLength} bytes are less than a header`);
    const words = new Uint32Array(buffer, byteOffset, Math.floor(byteLength / 4));
    if (words[MAGIC_AT] !== MAGIC)
      throw refusal("is corrupt, or toBuffer did not make it: it does not start with MMAP");
    if (words[FORMAT_AT] !== FORMAT)
      throw refusal(`has format version ${words[FORMAT_AT]}, and this class reads ${FORMAT}`);
    const length = words[LENGTH_AT]! + words[LENGTH_AT + 1]! * 2 ** 32;
    if (byteLength < length)
      throw refusal(`is cut short: it has ${byteLength} of its ${length} bytes`);
    if (byteLength > length)
      throw refusal(`is corrupt: it has ${byteLength} bytes, and its header says ${length}`);
    if (words[CHECKSUM_AT] !== checksumOf(words))
      throw refusal("is corrupt: its checksum is wrong");
    if (fingerprint.some((word, index) => words[FINGERPRINT_AT + index] !== word)) {
      throw new TypeError(
        `${name}: the buffer was made by a class with other types or another order`,
      );
    }
    this.buffer = buffer;
    this.lengths = new Float64Array(buffer, byteOffset + HEADER_BYTES, words[SECTION_COUNT_AT]);
    this.at = byteOffset + HEADER_BYTES + this.lengths.byteLength;
  }

  next<T>(View: {
    new (buffer: ArrayBufferLike, at: number, length: number): T;
    readonly BYTES_PER_ELEMENT: number;
  }): T {
    const bytes = this.lengths[this.index++]!;
    const section = new View(this.buffer, this.at, bytes / View.BYTES_PER_ELEMENT);
    this.at += padded(bytes);
    return section;
  }

  /** A section of one word. */
  nextWord(): number {
    return this.next<Int32Array>(Int32Array)[0]!;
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
