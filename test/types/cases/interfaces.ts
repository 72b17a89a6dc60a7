// Every class fits the interfaces of its kind, and the utilities keep what Guava's keep.
import type * as G from "./generated/index.js";
import { filterEntries, filterKeys, filterValues, forMap } from "./generated/index.js";
import { invertFrom, transformEntries, transformValues, unmodifiable } from "./generated/index.js";

declare const lists: G.Lists, linked: G.Linked, generic: G.Generic<string, number>;
declare const sets: G.Sets, trees: G.Trees;
declare const frozenLists: G.FrozenLists, frozenSets: G.FrozenSets, frozenTrees: G.FrozenTrees;
declare function fits<T>(...multimaps: T[]): void;

type S = string;
type N = number;
const all = (): boolean => true;

fits<G.ListMultimap<S, N>>(lists, linked, generic, filterKeys(lists, all));
fits<G.SetMultimap<S, N>>(sets, trees, filterKeys(sets, all), filterValues(trees, all));
fits<G.SetMultimap<S, N>>(filterEntries(sets, all), forMap(new Map([["a", 1]])));
fits<G.SortedSetMultimap<S, N>>(trees);
fits<G.Multimap<S, N>>(lists, sets, trees, filterValues(lists, all));
fits<G.ReadonlyListMultimap<S, N>>(lists, frozenLists, unmodifiable(linked));
fits<G.ReadonlySetMultimap<S, N>>(sets, frozenSets, frozenTrees, filterKeys(frozenSets, all));
fits<G.ReadonlySortedSetMultimap<S, N>>(trees, frozenTrees, unmodifiable(trees));
fits<G.ReadonlyMultimap<S, N>>(lists, linked, sets, trees, frozenLists, frozenSets, frozenTrees);

fits<G.ListMultimap<S, S>>(transformValues(lists, (value) => value.toFixed()));
fits<G.Multimap<S, S>>(transformEntries(sets, (key, value) => key.repeat(value)));
fits<G.ReadonlyListMultimap<S, S>>(transformValues(frozenLists, String));

fits<G.SetMultimap<S, N>>(lists); // TS2345
fits<G.ListMultimap<S, N>>(sets); // TS2345
fits<G.Multimap<S, S>>(lists); // TS2345
fits<G.ListMultimap<S, N>>(filterValues(lists, all)); // TS2345
fits<G.SetMultimap<S, S>>(transformValues(sets, String)); // TS2345
unmodifiable(lists).put("a", 1); // TS2339
filterKeys(frozenLists, all).clear(); // TS2339

declare const byNumber: G.Generic<number, string>;
fits<G.Generic<N, S>>(invertFrom(lists, byNumber));
invertFrom(lists, linked); // TS2345
