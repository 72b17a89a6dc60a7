// With `lib: esnext`, every iterator has the helpers that it has at run time.
import * as G from "./generated/index.js";

declare const lists: G.Lists, trees: G.Trees, frozenSets: G.FrozenSets;
declare const counts: G.Counts, names: G.Names, spans: G.Spans, grades: G.Grades;
declare const ranks: G.Ranks, recent: G.Recent, cells: G.Cells, labels: G.Labels;
declare const classes: G.Classes<object>;
declare function fits<T>(...arrays: T[][]): void;

type Pair = [string, number];
const all = (): boolean => true;

fits<string>(lists.distinctKeys().toArray(), lists.keySet().values().toArray());
fits<string>(G.filterKeys(lists, all).distinctKeys().toArray(), lists.asMap().keys().toArray());
fits<Pair>(lists[Symbol.iterator]().toArray(), trees.entriesBetween("a", "b").toArray());
fits<number>(lists.get("a")[Symbol.iterator]().toArray(), trees.get("a").keys().toArray());
fits<number>(frozenSets.inverse().distinctKeys().toArray());
fits<number>(lists.distinctKeys().toArray()); // TS2345

fits<string>(counts[Symbol.iterator]().toArray(), counts.elementSet().keys().toArray());
fits<Pair>(names.entries().toArray(), names[Symbol.iterator]().toArray());
fits<number>(names.inverse().keys().toArray(), names.values().values().toArray());
fits<G.Range<number>>(spans[Symbol.iterator]().toArray());
fits<G.Range<number>>(spans.complement()[Symbol.iterator]().toArray());
fits<[G.Range<number>, string]>(grades[Symbol.iterator]().toArray());
fits<Pair>(ranks.entries().toArray(), ranks.entriesBetween("a", "b").toArray());
fits<Pair>(recent[Symbol.iterator]().toArray(), cells.column(1).entries().toArray());
fits<[string, number, number]>(cells[Symbol.iterator]().toArray());
fits<[string, string, string]>(labels.transpose()[Symbol.iterator]().toArray());
fits<[unknown, object]>(classes[Symbol.iterator]().toArray());

// A multimap of your own needs only plain iterators.
type Walks = Pick<G.Multimap<string, number>, "distinctKeys" | typeof Symbol.iterator>;
declare const own: {
  distinctKeys(): IterableIterator<string>;
  [Symbol.iterator](): IterableIterator<Pair>;
};
fits<Walks>([own]);

counts.forEach((element, same, self) => self.count(element + same));
lists.keys().forEach((key, same, self) => self.count(key + same));
lists.values().forEach((value, _, self) => self.has(value));
