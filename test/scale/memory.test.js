import { describe, expect, it } from "vitest";
import { bytesOf, classOf, layouts, reach } from "./layouts.js";

const all = { ...layouts, indexed: { collection: "list", indexes: { owner: ["value"] } } };

describe.each(Object.entries(all))("%s", (_, fields) => {
  it("stays level while keys and values come and go", async () => {
    const multimap = new (await classOf(fields))();
    const churn = (from, to) => {
      let most = 0;
      for (let key = from; key < to; key++) {
        const values = key % 50 === 0 ? 150 : 3;
        for (let value = 0; value < values; value++) multimap.put(key, value);
        multimap.put(-1, key);
        multimap.removeAll(key - 500);
        multimap.remove(-1, key - 500);
        if (key % 500 === 0) most = Math.max(most, bytesOf(multimap));
      }
      return most;
    };
    const early = churn(0, 10_000);
    expect(churn(10_000, 60_000)).toBeLessThanOrEqual(1.25 * early);
  });

  it("gives storage back on trimToSize, and keeps it on clear", async () => {
    const multimap = new (await classOf(fields))();
    for (let i = 0; i < 40_000; i++) multimap.put(i % 3 === 0 ? i % 30 : i, i);
    const full = bytesOf(multimap);
    const emptied = multimap.clone();
    emptied.clear();
    expect(bytesOf(emptied)).toBeGreaterThan(full / 4);

    multimap.removeIf((_key, value) => value % 101 !== 0);
    const pairs = [...multimap];
    multimap.trimToSize();
    expect([...multimap]).toEqual(pairs);
    expect(bytesOf(multimap)).toBeLessThan(full / 50);
  });

  it("lets go of removed strings", async () => {
    const Class = await classOf({ ...fields, key: "[string, int32]", value: "string" });
    const multimap = new Class();
    for (let i = 0; i < 3000; i++) {
      const fate = i % 7 === 0 ? "kept" : "gone";
      multimap.put([`${fate} key`, i], `${fate} value`);
      multimap.put(["long", 0], `${i} ${fate}`);
      multimap.put(["short", i % 500], `${i} ${fate}`);
    }
    const leftovers = () => {
      const found = [];
      reach(multimap, (item) => typeof item === "string" && found.push(item));
      return found;
    };
    multimap.removeIf((_key, value) => value.includes("gone"));
    expect(leftovers().filter((item) => item.includes("gone"))).toEqual([]);
    expect(leftovers()).toContain("kept value");
    multimap.clear();
    expect(leftovers()).toEqual([]);
  });
});

it("keeps no reserve for keys with one value", async () => {
  const multimap = new (await classOf({}))();
  for (let key = 0; key < 1_000_000; key++) multimap.put(key, key);
  expect(bytesOf(multimap) / multimap.size).toBeLessThan(25.3);
});

describe.each([
  { key: "string", value: { id: "int32", weight: "number" } },
  { value: "number", collection: "set" },
  { value: "V" },
])("%j", (fields) => {
  it.each([[], ["trimToSize"], ["remove"], ["clear"]].map((more) => [["put", "span", ...more]]))(
    "with %j holds one pair in little room",
    async (members) => {
      const multimap = new (await classOf({ ...fields, members, api: undefined }))();
      const [key, value] = fields.key ? ["a", { id: 1, weight: 2 }] : [1, 2];
      multimap.put(key, value);
      expect(bytesOf(multimap)).toBeLessThan(2000);
    },
  );
});
