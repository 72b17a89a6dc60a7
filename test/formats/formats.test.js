import { readdirSync, readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { describe, expect, it } from "vitest";
import { classFor } from "../classes.js";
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
  const Class = await classFor(spec);
  const opened = OPENERS[form](Class, readFileSync(new URL(file, here)));
  expect([...opened]).toEqual([...Class.from(pairs)]);
  expect(opened.size).toBe(pairs.length);
  expect(pairs.filter(([key, value]) => !opened.containsEntry(key, value))).toEqual([]);
});

// Each class draws a hash seed of its own, as it would in another run.
it.each(stored.filter((file) => file.startsWith("v2")))(
  "%s is written again, byte for byte",
  async (file) => {
    const { spec, pairs } = samples[file.split(/[\\/.]/)[1]];
    const Class = await classFor(spec);
    const bytes = readFileSync(new URL(file, here));
    expect(Buffer.from(Class.from(pairs).toBuffer())).toEqual(bytes);
    expect(Buffer.from(Class.fromBuffer(bytes).toBuffer())).toEqual(bytes);
  },
);

describe("strings in a buffer", () => {
  const spec = { name: "Texts", key: "string", value: "string", mutability: "immutable" };

  it("are made when they are asked for", async () => {
    const Class = await classFor({ ...spec, indexes: { text: ["value"] } });
    const bytes = Buffer.from(Class.from([["key", "before"]]).toBuffer());
    const opened = Class.fromBuffer(bytes);
    bytes.write("after!", bytes.indexOf("before"));
    expect(opened.span("key")).toEqual({ values: ["after!"], start: 0, end: 1 });
    expect(opened.entriesByText("after!")).toEqual([["key", "after!"]]);
  });

  it("keep every code unit, at any length", async () => {
    const Class = await classFor(spec);
    const all = Array.from({ length: 2 ** 18 }, (_, i) => String.fromCharCode(i * 7)).join("");
    const pairs = [12, 13, 4096, 4097, 4108, 4109, all.length].map((n) => [
      all.slice(-n),
      all.slice(0, n),
    ]);
    const opened = Class.fromBuffer(Class.from(pairs).toBuffer());
    expect(pairs.map(([key, value]) => opened.firstValue(key) === value)).not.toContain(false);
  });
});

describe.each(["v1", "v2"])("a buffer of %s", (version) => {
  const bytes = readFileSync(new URL(`${version}/integer-list.buffer`, here));
  const { spec } = samples["integer-list"];

  it("is refused if any one byte differs", async () => {
    const Class = await classFor(spec);
    for (let at = 0; at < bytes.length; at++) {
      const damaged = Uint8Array.from(bytes);
      damaged[at] ^= 1 << (at % 8);
      expect(() => Class.fromBuffer(damaged)).toThrow(/corrupt|cut short|format version/);
    }
  });

  it("is refused if it is cut short anywhere", async () => {
    const Class = await classFor(spec);
    for (let length = 0; length < bytes.length; length++) {
      expect(() => Class.fromBuffer(bytes.subarray(0, length))).toThrow(/is cut short/);
    }
  });

  it.each([{ value: "uint32" }, { collection: "set" }, { ordering: "sorted" }])(
    "is refused by a class with %o",
    async (fields) => {
      const Class = await classFor({ ...spec, ...fields });
      expect(() => Class.fromBuffer(bytes)).toThrow(/other types or another order/);
    },
  );

  it("opens from a view that is not aligned", async () => {
    const Class = await classFor(spec);
    const shifted = Uint8Array.of(0, ...bytes).subarray(1);
    expect(Class.fromBuffer(shifted).equals(Class.fromBuffer(bytes))).toBe(true);
  });

  it("is read in place", async () => {
    const Class = await classFor(spec);
    const buffer = Class.from([[1, 123_456]]).toBuffer({ shared: true });
    const opened = Class.fromBuffer(buffer);
    const words = new Int32Array(buffer);
    words[words.indexOf(123_456)] = 7;
    expect(opened.valuesOf(1)).toEqual([7]);
  });
});
