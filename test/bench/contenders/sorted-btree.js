import library from "sorted-btree";
import { ascending, sortedArrays } from "./sorted-arrays.js";

// Node gives the whole of a CommonJS module as its default export, and Bun only its `default`.
const BTree = library.default ?? library;

export default (context) =>
  sortedArrays(context, {
    create: () => new BTree(undefined, ascending),
    find: (tree, key) => tree.get(key),
    add: (tree, key, values) => tree.set(key, values),
    drop: (tree, key) => tree.delete(key),
    each: (tree, visit) => tree.forEachPair(visit),
  });
