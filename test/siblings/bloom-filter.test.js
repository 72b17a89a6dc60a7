import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { generateProject } from "../support/project.js";
import { EVERY_TYPE, PINNED } from "./fixtures/bloom-elements.js";

const filter = (element) => ({ kind: "bloom-filter", element });
const SPECS = {
  Pinned: filter(EVERY_TYPE),
  Words: filter("string"),
  Lexicon: { ...filter("string"), api: "core" },
  Integers: filter("int32"),
  Floats: filter("number"),
  Points: filter("[int32, int32]"),
};

let project, library;
beforeAll(async () => {
  project = await generateProject(SPECS);
  library = project.load();
});
afterAll(() => project.remove());

function filled(Class, elements, ...sizes) {
  const result = new Class(...sizes);
  result.putAll(elements);
  return result;
}

// Users have such buffers on disk. If these fail, mend the code: never write the file anew.
describe.each([1, 2])("a stored filter of format %i", (format) => {
  const sample = (n) => fs.readFileSync(new URL(`fixtures/bloom-filter-${n}.bin`, import.meta.url));
  const stored = sample(format);

  it("still finds its elements", () => {
    const loaded = library.Pinned.fromBuffer(stored);
    expect(PINNED.map((element) => loaded.mightContain(element))).toEqual(PINNED.map(() => true));
    expect(loaded.mightContain({ ...PINNED[0], flag: !PINNED[0].flag })).toBe(false);
    expect(loaded.approximateElementCount()).toBe(PINNED.length);
  });

  it("is what the same elements give today, byte for byte", () => {
    const today = Buffer.from(filled(library.Pinned, PINNED, 100, 0.001).toBuffer());
    expect(today).toEqual(sample(2));
    // The formats differ only in the header's version and checksum.
    expect(today.subarray(24)).toEqual(stored.subarray(24));
  });

  it("has the documented layout", () => {
    expect(stored.toString("latin1", 0, 4)).toBe("MMAP");
    expect([4, 16, 24, 48].map((at) => stored.readUInt32LE(at))).toEqual([
      format,
      2,
      stored.length,
      10,
    ]);
    expect([32, 40].map((at) => stored.readDoubleLE(at))).toEqual([4, 180]);
  });

  it("is refused at every shorter length, and with any bit flipped", () => {
    for (let at = 0; at < stored.length; at++) {
      expect(() => library.Pinned.fromBuffer(stored.subarray(0, at))).toThrow(
        /Pinned: the buffer is cut short/,
      );
      const flipped = Uint8Array.from(stored, (byte, i) =>
        i === at ? byte ^ (1 << (at % 8)) : byte,
      );
      expect(() => library.Pinned.fromBuffer(flipped)).toThrow(/corrupt|cut short|format version/);
    }
  });

  it("is refused by a class of another type, and read by one of another name", () => {
    const buffer = filled(library.Words, ["a"], 10).toBuffer();
    expect(() => library.Integers.fromBuffer(buffer)).toThrow(/Integers: .*other types/);
    expect(() => library.Words.fromBuffer("a")).toThrow(TypeError);
    expect(library.Lexicon.fromBuffer(buffer).mightContain("a")).toBe(true);
  });
});

it("goes on answering after its buffer is transferred, and refuses the buffer that is left", () => {
  const buffer = filled(library.Words, ["a"], 100).toBuffer();
  const view = new Uint8Array(buffer);
  const loaded = [buffer, view].map((source) => library.Words.fromBuffer(source));
  structuredClone(buffer, { transfer: [buffer] });
  for (const one of loaded) expect([one.mightContain("a"), one.put("b")]).toEqual([true, true]);
  for (const source of [buffer, view])
    expect(() => library.Words.fromBuffer(source)).toThrow(TypeError);
});

it("merges with a filter that another process built", () => {
  const script = `const { Words } = require("./bundle.cjs");
    const words = new Words(100, 0.01);
    words.putAll(["far", "away"]);
    process.stdout.write(new Uint8Array(words.toBuffer()));`;
  fs.writeFileSync(path.join(project.folder, "far.cjs"), script);
  const bytes = execFileSync(process.execPath, ["far.cjs"], { cwd: project.folder });
  const near = filled(library.Words, ["near"], 100, 0.01);
  expect(near.putAll(library.Words.fromBuffer(bytes))).toBe(true);
  expect(near.equals(filled(library.Words, ["far", "away", "near"], 100, 0.01))).toBe(true);
});

it("shares no function with the hash tables", () => {
  const source = fs.readFileSync(path.join(project.folder, "generated/pinned.ts"), "utf8");
  expect(source).not.toMatch(/function (mix(?!\w+Array\()\w*|finish)\(|SCRATCH|Math\.random/);
});

describe("false positives", () => {
  const PATTERNS = [
    ["Integers", (i) => i],
    ["Integers", (i) => i << 12],
    ["Floats", (i) => i / 8],
    ["Points", (i) => [i << 22, (i >> 10) << 22]],
    ["Words", (i) => `https://example.org/${i}`],
    ["Words", (i) => i.toString(2).replaceAll("0", "Aa").replaceAll("1", "BB")],
  ];

  it.each(PATTERNS)("of %s made by %s are as frequent as was asked", (name, make) => {
    const [count, probes] = [20_000, 100_000];
    for (const rate of [0.1, 0.002]) {
      const full = filled(
        library[name],
        Array.from({ length: count }, (_, i) => make(i)),
        count,
        rate,
      );
      let wrong = 0;
      for (let i = count; i < count + probes; i++) if (full.mightContain(make(i))) wrong++;
      expect(Math.abs(wrong - rate * probes)).toBeLessThan(5 * Math.sqrt(rate * probes));
      expect(full.expectedFpp() / rate).toBeCloseTo(1, 1);
      expect(full.approximateElementCount() / count).toBeCloseTo(1, 1);
    }
  });

  it("stay rare in a small filter with many hashes", () => {
    const small = filled(library.Integers, [1, 2, 3, 4, 5], 5, 1e-9);
    let wrong = 0;
    for (let i = 6; i < 1_000_000; i++) if (small.mightContain(i)) wrong++;
    expect(wrong).toBe(0);
  });

  it("are not those of a 32-bit hash, of which half a million elements would give some 29 repeats", () => {
    const large = new library.Points(500_000, 1e-9);
    let repeats = 0;
    for (let i = 0; i < 500_000; i++) if (!large.put([Math.imul(i, i), i])) repeats++;
    expect(repeats).toBe(0);
  });
});

it("can have more than 2 ** 32 bits", () => {
  const huge = filled(library.Integers, [1, 2, 3], 500_000_000, 0.01);
  expect(huge.bitSize).toBeGreaterThan(2 ** 32);
  expect([1, 2, 3, 4].map((n) => huge.mightContain(n))).toEqual([true, true, true, false]);
});

it.each([
  [0, 0.03],
  [1, 0.999],
  [1, Number.MIN_VALUE],
])("works at the edge of its arguments: %d, %d", (...args) => {
  const edge = filled(library.Words, ["a"], ...args);
  expect(library.Words.fromBuffer(edge.toBuffer()).mightContain("a")).toBe(true);
});
