// An immutable class has no mutators, and neither have its views.
import { FrozenLists, FrozenSets, FrozenTrees } from "./generated/index.js";
import type { Multimap, ReadonlyList, ReadonlySetView } from "./generated/index.js";

const lists = FrozenLists.builder().put("a", 1).build();
const trees = FrozenTrees.from(lists);

lists.put("a", 1); // TS2339
lists.putAll("a", [1]); // TS2339
lists.remove("a", 1); // TS2339
lists.removeAll("a"); // TS2339
lists.replaceValues("a", []); // TS2339
lists.removeIf(() => true); // TS2339
lists.clear(); // TS2339

lists.get("a").add(1); // TS2339
lists.get("a").subList(0, 1).set(0, 1); // TS2339
lists.keySet().delete("a"); // TS2339
lists.keys().remove("a", 1); // TS2339
lists.values().clear(); // TS2339
lists.entries().clear(); // TS2339
lists.asMap().delete("a"); // TS2339
lists.asMap().get("a")?.clear(); // TS2339
trees.get("a").headSet(1).pollFirst(); // TS2339
trees.asMap().descendingMap().clear(); // TS2339
lists.inverse().put(1, "a"); // TS2339

export const mutable: Multimap<string, number> = lists; // TS2740

export const inverseList: ReadonlyList<string> = lists.inverse().get(1);
export const inverseSet: ReadonlySetView<string> = FrozenSets.empty().inverse().get(1);
export const original: ReadonlyList<number> = lists.inverse().inverse().get("a");

// A declaration file has to name this one's type.
export const builder = FrozenLists.builder();
