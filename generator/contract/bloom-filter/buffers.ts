// The stored format.

import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import type { Domain } from "../script/item.js";
import { check, refusal } from "../siblings/checks.js";
import { group, type Group } from "../suite.js";
import { bitsOf, type Filter, type FilterClass } from "./filter.js";

const OTHER_NAN = new Float64Array(Int32Array.of(-1, -1).buffer)[0];

/** By scalar type, some elements and the bits that they set in `new X(10, 0.01)` in format 1. They may never change. */
const STORED: Readonly<Record<string, readonly [elements: unknown[], bits: string]>> = {
  int32: [[0, -1, 123456789], "20240a40088801820014f003"],
  number: [[0.1, NaN, OTHER_NAN, -0, -1e300], "02c234188840d083a0021942"],
  int64: [[-1n, 2n ** 40n + 5n], "040c80080000c02013110000"],
  bigint: [[7n, -(2n ** 70n)], "104432000030200005421000"],
  string: [["", "a", "ab", "abc€"], "0c0083900d0010978000710d"],
  caseless: [["", "Az@["], "00020200488010820000d409"],
  bytes: [[Uint8Array.of(), Uint8Array.of(1, 2, 3, 4, 255)], "010842040800049200005001"],
  Date: [[new Date(1e12)], "000008000006004004200000"],
  boolean: [[true], "008000100008000140400200"],
};

/** Places of 32-bit words. */
const [MAGIC, VERSION, FINGERPRINT, CHECKSUM, HASH_COUNT] = [0, 1, 2, 5, 12];

/** A copy of a buffer after `change`, with a checksum that fits. */
function forged(buffer: ArrayBuffer, change: (words: Uint32Array) => unknown): ArrayBufferLike {
  const words = new Uint32Array(buffer.slice(0));
  change(words);
  words[CHECKSUM] = 0;
  words[CHECKSUM] = words.reduce((sum, word) => {
    const product = Math.imul(sum ^ word, 0x9e3779b1);
    return (product << 13) | (product >>> 19);
  }, 0);
  return words.buffer;
}

function checkDamage(X: FilterClass, name: string, buffer: ArrayBuffer): void {
  const bytes = new Uint8Array(buffer);
  const withWord = (at: number, word: number): unknown =>
    forged(buffer, (words) => (words[at] = word));
  const noBits = forged(buffer, (words) => (new Float64Array(words.buffer)[5] = 0));
  const damaged: [what: string, given: unknown, error: string, cause: string][] = [
    ["a string", "MMAP", "TypeError", "an ArrayBuffer"],
    ["half a header", bytes.slice(0, 16), "RangeError", "cut short"],
    ["all but the end", bytes.slice(0, -8), "RangeError", "cut short"],
    ["more at the end", Uint8Array.of(...bytes, 0, 0, 0, 0), "RangeError", "its header says"],
    [
      "a flipped bit",
      bytes.map((byte, at) => (at === 56 ? byte ^ 1 : byte)),
      "RangeError",
      "checksum",
    ],
    ["another start", withWord(MAGIC, 0), "RangeError", "MMAP"],
    ["another version", withWord(VERSION, 2), "RangeError", "version 2"],
    ["another fingerprint", withWord(FINGERPRINT, 0), "TypeError", "other types"],
    ["no hashes", withWord(HASH_COUNT, 0), "RangeError", "no filter has 0 hashes"],
    ["too many hashes", withWord(HASH_COUNT, 1075), "RangeError", "no filter has 1075 hashes"],
    ["no bits", noBits, "RangeError", "and 0 bits"],
  ];
  for (const [what, given, error, cause] of damaged)
    check(`X.fromBuffer(${what})`, () => X.fromBuffer(given), refusal(error, name, cause));
}

function checkCopies(X: FilterClass, filter: Filter): void {
  check("toBuffer() is not shared", () => filter.toBuffer() instanceof ArrayBuffer, true);
  const bytes = new Uint8Array(filter.toBuffer());
  for (const given of [bytes, Uint8Array.of(0, ...bytes).subarray(1)]) {
    const back = X.fromBuffer(given);
    given.fill(0);
    check(
      `a filter from a view at ${given.byteOffset} that is then overwritten`,
      () => back.equals(filter),
      true,
    );
  }
}

export function bufferCases(
  X: FilterClass,
  { name, element }: BloomFilterSpec,
  domain: Domain,
): Group {
  const holding = (elements: readonly unknown[]): Filter => {
    const filter = new X(10, 0.01);
    filter.putAll(elements);
    return filter;
  };
  const some = (): Filter => holding(domain.first(3).map((item) => item.give()));
  const stored = element.kind === "scalar" ? STORED[element.name] : undefined;
  const pinned = ([elements, bits]: NonNullable<typeof stored>) => ({
    name: "elements set the bits that they always have",
    run: () =>
      check("the bits", () => Buffer.from(bitsOf(holding(elements))).toString("hex"), bits),
  });
  return group("buffers", [
    { name: "one that is damaged is refused", run: () => checkDamage(X, name, some().toBuffer()) },
    { name: "any view of one is read, and copied", run: () => checkCopies(X, some()) },
    ...(stored ? [pinned(stored)] : []),
  ]);
}
