// Damage that the checksum finds, and damage that gets past it.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { checksumOf } from "../../dist/contract/checksum.js";
import { classFor } from "../classes.js";
import { samples } from "./samples.js";

const CHECKSUM = 5;
const wordsOf = (file) =>
  new Uint32Array(Uint8Array.from(readFileSync(new URL(file, import.meta.url))).buffer);

function firstChecksumOf(words) {
  const step = (sum, word, at) => {
    const product = Math.imul(at === CHECKSUM ? sum : sum ^ word, 0x9e3779b1);
    return (product << 13) | (product >>> 19);
  };
  return words.reduce(step, 0) >>> 0;
}

it("the checksum is xxHash32", () => {
  // As the reference implementation gives it, for the words 1 to 10 with 0 for the sixth.
  expect(checksumOf(Uint32Array.from({ length: 10 }, (_, i) => i + 1))).toBe(0xf06e875a);
  const words = wordsOf("v2/text-set.buffer");
  expect(words[CHECKSUM]).toBe(checksumOf(words));
});

it("two flipped bits in neighbouring words are found, which the first format missed", async () => {
  const Class = await classFor(samples["integer-list"].spec);
  const flipped = (words, at, [first, second]) =>
    words.map((word, i) => word ^ (i === at ? 1 << first : i === at + 1 ? 1 << second : 0));
  const old = wordsOf("v1/integer-list.buffer");
  expect(firstChecksumOf(flipped(old, 40, [31, 12]))).toBe(old[CHECKSUM]);

  const words = wordsOf("v2/integer-list.buffer");
  const open = (at, bits) => () => Class.fromBuffer(flipped(words, at, bits));
  for (let at = 0; at < words.length - 1; at++) expect(open(at, [31, 12])).toThrow(RangeError);
  for (let bits = 0; bits < 1024; bits++)
    expect(open(40, [bits >> 5, bits & 31])).toThrow("checksum is wrong");
});

it.each([
  ["v1/integer-list.buffer", firstChecksumOf],
  ["v1/struct-set.buffer", firstChecksumOf],
  ["v1/enum-sorted.buffer", firstChecksumOf],
  ["v2/text-list.buffer", checksumOf],
])("%s is refused or can be read to its end, whichever word is wrong", async (file, checksum) => {
  const { spec, pairs } = samples[file.split(/[/.]/)[1]];
  const Class = await classFor({ ...spec, indexes: { value: ["value"] } });
  const words = wordsOf(file);
  const outcomes = { refused: 0, read: 0 };

  function attempt(damaged) {
    damaged[CHECKSUM] = checksum(damaged);
    let opened;
    try {
      opened = Class.fromBuffer(damaged);
    } catch (error) {
      expect(error.message).toMatch(/^Sample: the buffer /);
      return outcomes.refused++;
    }
    expect([...opened]).toHaveLength(opened.size);
    for (const [key, value] of pairs.filter((_, i) => i % 8 === 0)) {
      expect([...opened.get(key)]).toHaveLength(opened.count(key));
      opened.containsEntry(key, value);
      opened.entriesByValue(value);
    }
    return outcomes.read++;
  }

  function run() {
    const stride = Math.ceil(words.length / 300) | 1;
    for (let at = 2; at < words.length; at += at < 40 ? 1 : stride) {
      for (const word of [words[at] ^ (1 << 31), words[at] ^ (1 << 12), words[at] + 1, 0])
        attempt(words.with(at, word));
    }
    // With no free slot, the search for an absent key would go round for ever.
    for (let from = 20; from < words.length; from += 4 * stride)
      attempt(words.map((word, at) => (at >= from && word === 0 ? 1 : word)));
  }
  // Vitest cannot stop a loop that never yields.
  runInNewContext("run()", { run }, { timeout: 100_000 });
  expect(Math.min(outcomes.refused, outcomes.read)).toBeGreaterThan(20);
});

it.each([
  [{ key: "int32", value: "int32" }, 5],
  [{ key: "string", value: "string", collection: "set" }, "5"],
  [{ key: "int32", value: "int32", ordering: "sorted" }, 5],
])("%j throws once its buffer has been transferred", async (fields, item) => {
  const Class = await classFor({ name: "Opened", mutability: "immutable", ...fields });
  const buffer = Class.from([[item, item]]).toBuffer();
  const opened = Class.fromBuffer(buffer);
  const begun = opened.get(item)[Symbol.iterator]();
  structuredClone(buffer, { transfer: [buffer] });
  const queries = [
    () => opened.count(item),
    () => opened.containsKey(item),
    () => opened.containsValue(item),
    () => opened.span(item),
    () => [...opened],
    () => [...opened.distinctKeys()],
    () => opened.forEach(() => {}),
    () => opened.toGroupedColumns(),
    () => opened.toBuffer(),
    () => begun.next(),
  ];
  for (const query of queries) expect(query, String(query)).toThrow(/Opened.*transferred/);
});
