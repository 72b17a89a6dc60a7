import { describe, expect, it } from "vitest";
import { compile } from "../../dist/index.js";
import { seeded } from "../bench/data/random.js";

const INDEXED = {
  name: "Live",
  key: "[int32, int32]",
  value: "int32",
  iteration: "live",
  indexes: { group: [0], owner: ["value"] },
  members: ["put", "remove", "removeAll", "trimToSize", "forEachByGroup", "forEachByOwner"],
};

const WALKS = {
  forEachByGroup: ([group]) => group === 0,
  forEachByOwner: ([, , value]) => value === 0,
};

describe.each([
  {},
  { collection: "set" },
  { collection: "sorted-set", ordering: "sorted" },
  { ordering: "entries" },
])("a live class with %j", async (fields) => {
  const Class = await compile({ ...INDEXED, ...fields });

  it.each(Object.keys(WALKS))("%s visits once what stays, and not what has gone", (member) => {
    for (let seed = 1; seed <= 20; seed++) {
      const [below, multimap] = [seeded(seed), new Class()];
      // A pair is "group,id,value", and none is ever put twice.
      const [present, used] = [new Set(), new Set()];
      const numbers = (pair) => pair.split(",").map(Number);
      function put(group, id, value) {
        const pair = [group, id, value].join();
        if (used.has(pair)) return;
        for (const pairs of [present, used]) pairs.add(pair);
        multimap.put([group, id], value);
      }
      function change() {
        const pair = [...present][below(present.size)];
        const [[group, id, value], choice] = [numbers(pair), below(8)];
        if (choice < 3) {
          multimap.remove([group, id], value);
          present.delete(pair);
        } else if (choice < 4) {
          multimap.removeAll([group, id]);
          for (const other of present)
            if (other.startsWith(`${group},${id},`)) present.delete(other);
        } else if (choice < 5) multimap.trimToSize();
        else for (let more = 0; more < 5; more++) put(below(2), below(200), below(4));
      }
      for (let value = 0; value < 150; value++) put(0, 0, value);
      for (let count = 0; count < 200; count++) put(below(2), below(40), below(4));

      const [before, seen] = [[...present], []];
      multimap[member](0, (value, key) => {
        const pair = [...key, value].join();
        expect(present.has(pair) && WALKS[member](numbers(pair)), pair).toBe(true);
        if (seen.push(pair) < 60) change();
      });
      const stayed = before.filter((pair) => present.has(pair) && WALKS[member](numbers(pair)));
      expect(stayed.length).toBeGreaterThan(5);
      expect(seen).toEqual(expect.arrayContaining(stayed));
      expect(new Set(seen).size).toBe(seen.length);
    }
  });
});
