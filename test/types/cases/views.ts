// Only `get(key)` and what comes from it can add.
import { Linked, Lists, Sets, Trees } from "./generated/index.js";

const [lists, linked, sets, trees] = [new Lists(), new Linked(), new Sets(), new Trees()];

lists.get("a").subList(0, 0).insert(0, 1);
lists.asMap().get("a")?.add(1);
trees.get("a").tailSet(1).descendingSet().add(1);
trees.keySet().headSet("b").pollFirst();
linked.values().set(0, 1);

lists.keySet().add("a"); // TS2339
lists.keys().add("a"); // TS2339
lists.keys().elementSet().add("a"); // TS2339
lists.values().add(1); // TS2339
lists.entries().add(["a", 1]); // TS2339
lists.asMap().set("a", lists.get("b")); // TS2339
linked.values().subList(0, 0).insert(0, 1); // TS2339
trees.keySet().headSet("b").add("a"); // TS2339

// A view has only the members of its kind.
sets.get("a").at(0); // TS2339
sets.keySet().first(); // TS2339
lists.values().at(0); // TS2339
lists.get("a").addable([]); // TS2339

// They fit JavaScript's own protocols.
export const map: ReadonlyMap<string, Iterable<number>> = trees.asMap().headMap("b");
export const union: Set<number> = new Set([1]).union(sets.get("a"));
export const pairs: Map<string, number> = new Map(lists.entries());
