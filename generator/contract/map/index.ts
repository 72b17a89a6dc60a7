import type { MapSpec } from "../../spec/sibling-spec.js";
import { drain } from "../script/expectation.js";
import { ignoring, list } from "../script/terms.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { tupleSuites } from "../tuples/index.js";
import { replacing } from "../tuples/merging.js";
import { mapCases } from "./cases.js";
import { MapModel } from "./model.js";
import { giving, OPERATIONS } from "./operations.js";

export function mapSuites(spec: MapSpec, target: Target): Promise<Suite[]> {
  // In the order of access a `get` moves its key, which a crowd's plain list does not follow.
  const getMoves = spec.ordering === "access" && spec.members.includes("iterator");
  return tupleSuites(
    {
      spec,
      roles: [
        ["key", spec.key, spec.keyOrder],
        ["value", spec.value, undefined, true],
      ],
      model: (entries, _, options) => new MapModel({ ...spec, ...options }, entries),
      adders: ["put", "putAll"],
      keyed: 1,
      refusesRepeats: true,
      failsFast: false,
      printed: (map) => new Map(drain(map) as [unknown, unknown][]),
      // The last entry replaces the first.
      contents: [
        [1, 1],
        [3, 2],
        [0, 0],
        [2, 3],
        [1, 2],
      ],
      operations: OPERATIONS,
      puts: {
        set: (self, key, value) => ignoring(self.call("set", key, value)),
        getOrInsert: (self, key, value) => self.call("getOrInsert", key, value),
        getOrInsertComputed: (self, key, value) =>
          self.call("getOrInsertComputed", key, giving(value)),
        putAll: (self, key, value) => ignoring(self.call("putAll", list([[key, value]]))),
        merge: (self, key, value) => self.call("merge", key, value, replacing),
      },
      removals: { delete: (self, key) => self.call("delete", key) },
      finders: {
        has: Boolean,
        peek: (entry) => entry?.[1],
        ...(!getMoves && { get: (entry) => entry?.[1] }),
      },
      views: () => [],
    },
    target,
    mapCases,
  );
}
