import { afterAll, beforeAll, expect, it } from "vitest";
import { Workshop } from "./workshop.js";

const SPECS = Object.entries({
  Words: { key: "string", value: "string", collection: "set", indexes: { text: ["value"] } },
  Sorted: { key: "string | null", value: "caseless", collection: "sorted-set", ordering: "sorted" },
  Records: { key: "{ name: caseless; id: int32 }", value: "{ body: bytes; note?: string }" },
  Tagged: { key: "bytes", value: "{ doc: int32; tag: string }", collection: "linked-set" },
  Reader: { key: "string", value: "int32", members: ["from", "fromBuffer", "span"] },
  Writer: { key: "string", value: "bytes", collection: "set", members: ["from", "toBuffer"] },
  Both: { key: "string", value: "string", members: ["from", "toBuffer", "fromBuffer", "span"] },
}).map(([name, spec]) => ({ name, mutability: "immutable", ...spec }));

const workshop = new Workshop("buffers");
beforeAll(() => workshop.generate(SPECS));
afterAll(() => workshop.remove());

it("classes with strings and bytes in their buffers pass tsc --strict", () => {
  expect(workshop.typeErrors).toBe("");
});

it.each(SPECS.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name, "quick")).toBe("");
});
