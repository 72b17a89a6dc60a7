import type { Synonyms } from "../words.js";

const ADDS = "add put set push append insert unshift";
const ADDS_MANY = "addAll putAll setAll concat extend";
const HAS = "has contains includes containsKey hasKey exists";
const REMOVES = "delete remove splice erase evict";
const WALKS = "Symbol.iterator [Symbol.iterator] keys values entries forEach toArray";

/** What `Map`, `Set`, `Array` and the other kinds call our members. The likeliest comes first. */
export const MEMBER_SYNONYMS: Synonyms = {
  add: ADDS,
  set: ADDS,
  put: ADDS,
  intern: ADDS,
  putInstance: ADDS,
  addAll: ADDS_MANY,
  putAll: ADDS_MANY,
  has: HAS,
  containsKey: HAS,
  containsEntry: "has contains includes hasEntry",
  containsValue: "hasValue",
  contains: HAS,
  mightContain: HAS,
  delete: REMOVES,
  remove: REMOVES,
  removeAll: `${REMOVES} deleteAll`,
  invalidate: REMOVES,
  clear: "reset",
  invalidateAll: "clear reset",
  size: "length count keyCount",
  approximateElementCount: "size length count",
  valuesOf: "getAll",
  getInstance: "get",
  at: "get",
  idOf: "get indexOf",
  elementSet: "keys keySet",
  entrySet: "entries",
  cellSet: "entries",
  iterator: WALKS,
  clone: "copy slice",
  from: "of",
};
