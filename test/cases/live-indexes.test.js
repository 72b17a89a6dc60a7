import { describe, expect, it } from "vitest";
import { compile } from "../../dist/index.js";
import { seeded } from "../bench/data/random.js";

/** Each walk, and the pairs that it is to meet. */
const WALKS = {
  forEachByGroup: ([group]) => group === 0,
  iterateByGroup: ([group]) => group === 0,
  forEachByOwner: ([, , value]) => value === 0,
  iterateByOwner: ([, , value]) => value === 0,
  forEachWithin: ([, id]) => id >= 10 && id <= 30,
};

const INDEXED = {
  name: "Live",
  key: "[int32, int32]",
  value: "int32",
  iteration: "live",
  indexes: { group: [0], owner: ["value"] },
  members: ["put", "remove", "removeAll", "trimToSize", "distinctByOwner", ...Object.keys(WALKS)],
};

function walk(multimap, member, visit) {
  if (member === "forEachWithin") multimap.forEachWithin([0, 10], [1, 30], visit);
  else if (member.startsWith("forEach")) multimap[member](0, visit);
  else for (const [key, value] of multimap[member](0)) visit(value, key);
}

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
      walk(multimap, member, (value, key) => {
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

  it("distinctByOwner gives once what stays, and not what has gone", () => {
    const multimap = new Class();
    for (let id = 0; id < 40; id++) multimap.put([0, id], id);
    const seen = [];
    for (const owner of multimap.distinctByOwner()) {
      if (seen.push(owner) !== 3) continue;
      for (let id = 1; id < 40; id += 2) multimap.removeAll([0, id]);
      multimap.trimToSize();
    }
    const due = Array.from({ length: 20 }, (_, i) => 2 * i).filter(
      (id) => seen.lastIndexOf(id, 2) < 0,
    );
    expect(seen.slice(3).sort((a, b) => a - b)).toEqual(due);
  });
});
