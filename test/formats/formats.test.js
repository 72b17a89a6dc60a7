import { readdirSync, readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { describe, expect, it } from "vitest";
import { compile } from "../../dist/index.js";
import { samples } from "./samples.js";

const here = new URL("./", import.meta.url);
const stored = readdirSync(here, { recursive: true }).filter((file) => /^v\d+[\\/]/.test(file));

const OPENERS = {
  json: (Class, bytes) => Class.fromJSON(JSON.parse(bytes.toString())),
  columns: (Class, bytes) => Class.fromGroupedColumns(deserialize(bytes)),
  buffer: (Class, bytes) => Class.fromBuffer(bytes),
};

it.each(stored)("%s opens whole", async (file) => {
  const [, name, form] = file.split(/[\\/.]/);
  const { spec, pairs } = samples[name];
  const Class = await compile(spec);
  const opened = OPENERS[form](Class, readFileSync(new URL(file, here)));
  expect([...opened]).toEqual([...Class.from(pairs)]);
  expect(opened.size).toBe(pairs.length);
  expect(pairs.filter(([key, value]) => !opened.containsEntry(key, value))).toEqual([]);
});

describe("a buffer", () => {
  const bytes = readFileSync(new URL("v1/integer-list.buffer", here));
  const { spec } = samples["integer-list"];

  it("is refused if any one byte differs", async () => {
    const Class = await compile(spec);
    for (let at = 0; at < bytes.length; at++) {
      const damaged = Uint8Array.from(bytes);
      damaged[at] ^= 1 << (at % 8);
      expect(() => Class.fromBuffer(damaged)).toThrow(/corrupt|cut short|format version/);
    }
  });

  it("is refused if it is cut short anywhere", async () => {
    const Class = await compile(spec);
    for (let length = 0; length < bytes.length; length++) {
      expect(() => Class.fromBuffer(bytes.subarray(0, length))).toThrow(/is cut short/);
    }
  });

  it.each([{ value: "uint32" }, { collection: "set" }, { ordering: "sorted" }])(
    "is refused by a class with %o",
    async (fields) => {
      const Class = await compile({ ...spec, ...fields });
      expect(() => Class.fromBuffer(bytes)).toThrow(/other types or another order/);
    },
  );

  it("opens from a view that is not aligned", async () => {
    const Class = await compile(spec);
    const shifted = Uint8Array.of(0, ...bytes).subarray(1);
    expect(Class.fromBuffer(shifted).equals(Class.fromBuffer(bytes))).toBe(true);
  });

  it("is read in place", async () => {
    const Class = await compile(spec);
    const buffer = Class.from([[1, 123_456]]).toBuffer({ shared: true });
    const opened = Class.fromBuffer(buffer);
    const words = new Int32Array(buffer);
    words[words.indexOf(123_456)] = 7;
    expect(opened.valuesOf(1)).toEqual([7]);
  });
});
