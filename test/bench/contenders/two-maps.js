// Rooms to sockets and sockets to rooms: two Maps of Sets, kept in step by hand.
import mapOfSets from "./map-of-sets.js";

export default function twoMaps(context) {
  const sets = mapOfSets(context);
  return {
    create: () => ({ byKey: new Map(), byValue: new Map() }),
    size: ({ byKey }) => sets.size(byKey),
    put: ({ byKey, byValue }, key, value) =>
      sets.put(byKey, key, value) && sets.put(byValue, value, key),
    remove: ({ byKey, byValue }, key, value) =>
      sets.remove(byKey, key, value) && sets.remove(byValue, value, key),
    count: ({ byKey }, key) => sets.count(byKey, key),
    has: ({ byKey }, key, value) => sets.has(byKey, key, value),
    visit: ({ byKey }, key) => sets.visit(byKey, key),
    countByValue: ({ byValue }, value) => sets.count(byValue, value),
    removeByValue({ byKey, byValue }, value) {
      const keys = byValue.get(value);
      if (keys === undefined) return 0;
      for (const key of keys) sets.remove(byKey, key, value);
      byValue.delete(value);
      return keys.size;
    },
  };
}
