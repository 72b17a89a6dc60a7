// The stored format.

import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import type { Context } from "../frame/context.js";
import { checkDamaged, withWord } from "../frame/damage.js";
import { check } from "../script/examples.js";
import { refusal } from "../script/expectation.js";
import {
  bitsOf,
  checkSameFilter,
  filterOf,
  fromBuffer,
  type Examples,
  type Filter,
} from "./filter.js";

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

/** The places of two 32-bit words: the high one of the length of the bits, and the hash count. */
const [BITS_LENGTH, HASH_COUNT] = [11, 12];

function checkDamage(context: Context, buffer: ArrayBuffer): void {
  const refused = checkDamaged(context.spec.name, buffer, (bad) => fromBuffer(context, bad));
  for (const count of [0, 1075])
    refused(withWord(buffer, HASH_COUNT, count), `no filter has ${count} hashes`);
  refused(withWord(buffer, BITS_LENGTH, 0), "and 0 bits");
}

function checkCopies(context: Context, filter: Filter, buffer: ArrayBuffer): void {
  const bytes = new Uint8Array(buffer.slice(0));
  checkSameFilter(context, fromBuffer(context, buffer), filter);
  for (const view of [bytes, Uint8Array.of(0, ...bytes).subarray(1)]) {
    const back = fromBuffer(context, view);
    view.fill(0);
    checkSameFilter(context, back, filter);
  }
}

export function bufferExamples(context: Context<BloomFilterSpec>): Examples {
  const { name, element } = context.spec;
  const fills = context.has("put") || context.has("putAll");
  const some = (): Filter => filterOf(context, [10, 0.01], context.keys.first(fills ? 3 : 0));
  const bufferOf = (filter: Filter): ArrayBuffer => filter.toBuffer() as unknown as ArrayBuffer;
  return {
    "toBuffer is not shared, and has the bits that the elements have always set"() {
      check(() => some().toBuffer() instanceof ArrayBuffer, true);
      const [elements, bits] = (element.kind === "scalar" && STORED[element.name]) || [];
      if (elements)
        check(
          () => Buffer.from(bitsOf(filterOf(context, [10, 0.01], elements))).toString("hex"),
          bits,
        );
    },
    "fromBuffer refuses one that is damaged"() {
      check(() => fromBuffer(context, "MMAP"), refusal("TypeError", name, "an ArrayBuffer"));
      checkDamage(context, bufferOf(some()));
    },
    "fromBuffer reads any view of one, and copies it": () =>
      checkCopies(context, some(), bufferOf(some())),
  };
}
