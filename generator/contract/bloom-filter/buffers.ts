// The stored format.

import { CHECKSUM_WORD, checksumOf } from "../checksum.js";
import { check } from "../script/checks.js";
import { refusal } from "../script/expectation.js";
import { invoke } from "../script/expr.js";
import { group, needing, type Group } from "../suite.js";
import { bitsOf, given, type Context } from "./filter.js";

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
const [MAGIC, VERSION, FINGERPRINT, HASH_COUNT] = [0, 1, 2, 12];

/** A copy of a buffer after `change`, with a checksum that fits. */
function forged(buffer: ArrayBuffer, change: (words: Uint32Array) => unknown): ArrayBufferLike {
  const words = new Uint32Array(buffer.slice(0));
  change(words);
  words[CHECKSUM_WORD] = checksumOf(words);
  return words.buffer;
}

function checkDamage({ Class, spec }: Context, buffer: ArrayBuffer): void {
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
    ["another version", withWord(VERSION, 3), "RangeError", "version 3"],
    ["another fingerprint", withWord(FINGERPRINT, 0), "TypeError", "other types"],
    ["no hashes", withWord(HASH_COUNT, 0), "RangeError", "no filter has 0 hashes"],
    ["too many hashes", withWord(HASH_COUNT, 1075), "RangeError", "no filter has 1075 hashes"],
    ["no bits", noBits, "RangeError", "and 0 bits"],
  ];
  for (const [what, bad, error, cause] of damaged)
    check(
      `X.fromBuffer(${what})`,
      () => invoke(Class, "fromBuffer", bad),
      refusal(error, spec.name, cause),
    );
}

function checkCopies(context: Context, filter: unknown): void {
  const buffer = invoke(filter, "toBuffer") as ArrayBuffer;
  const bytes = new Uint8Array(buffer.slice(0));
  context.checkAlike("a filter from a buffer", invoke(context.Class, "fromBuffer", buffer), filter);
  for (const view of [bytes, Uint8Array.of(0, ...bytes).subarray(1)]) {
    const back = invoke(context.Class, "fromBuffer", view);
    view.fill(0);
    context.checkAlike(
      `a filter from a view at ${view.byteOffset} that is then overwritten`,
      back,
      filter,
    );
  }
}

export function bufferCases(context: Context): Group {
  const { element } = context.spec;
  const fills = context.has("put") || context.has("putAll");
  const some = (): unknown =>
    context.filter([10, 0.01], given(context.domain.first(fills ? 3 : 0)));
  const stored = element.kind === "scalar" && fills ? STORED[element.name] : undefined;
  const pinned = ([elements, bits]: NonNullable<typeof stored>) =>
    context.scene("elements set the bits that they always have", () =>
      check(
        "the bits",
        () => Buffer.from(bitsOf(context.filter([10, 0.01], elements))).toString("hex"),
        bits,
      ),
    );
  const reading = [
    context.scene("one that is damaged is refused", () =>
      checkDamage(context, invoke(some(), "toBuffer") as ArrayBuffer),
    ),
    context.scene("any view of one is read, and copied", () => checkCopies(context, some())),
  ];
  const unshared = context.scene("it is not shared", () =>
    check(
      "toBuffer() is an ArrayBuffer",
      () => invoke(some(), "toBuffer") instanceof ArrayBuffer,
      true,
    ),
  );
  const cases = [
    unshared,
    ...reading.map((one) => needing("fromBuffer", one)),
    ...(stored ? [pinned(stored)] : []),
  ];
  return needing("toBuffer", group("buffers", cases));
}
