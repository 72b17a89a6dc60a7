// A hand-written Map<A, Map<B, V[]>> for a key of two fields.
import { totalLength } from "./arrays.js";
import mapOfArrays from "./map-of-arrays.js";

export default function nestedMaps({ weighKey, weighValue, start, outerOf, innerOf, keyOf }) {
  let outerField;
  const decode = (innerField) => keyOf(outerField, innerField);
  const level = mapOfArrays({ weighKey, weighValue, start, encode: innerOf, decode });

  function scan(outer, scanInner) {
    let sum = 0;
    for (const [field, inner] of outer) {
      outerField = field;
      sum = (sum + scanInner(inner)) | 0;
    }
    return sum;
  }

  return {
    create: () => new Map(),
    size: (outer) => scan(outer, (inner) => totalLength(inner.values())),
    put(outer, key, value) {
      let inner = outer.get(outerOf(key));
      if (inner === undefined) outer.set(outerOf(key), (inner = new Map()));
      return level.put(inner, key, value);
    },
    count(outer, key) {
      const inner = outer.get(outerOf(key));
      return inner === undefined ? 0 : level.count(inner, key);
    },
    has(outer, key, value) {
      const inner = outer.get(outerOf(key));
      return inner !== undefined && level.has(inner, key, value);
    },
    remove(outer, key, value) {
      const inner = outer.get(outerOf(key));
      if (inner === undefined || !level.remove(inner, key, value)) return false;
      if (inner.size === 0) outer.delete(outerOf(key));
      return true;
    },
    removeAll(outer, key) {
      const inner = outer.get(outerOf(key));
      if (inner === undefined) return 0;
      const removed = level.removeAll(inner, key);
      if (inner.size === 0) outer.delete(outerOf(key));
      return removed;
    },
    visit: (outer, key) => level.visit(outer.get(outerOf(key)), key),
    get: (outer, key) => level.get(outer.get(outerOf(key)), key),
    forEach: (outer) => scan(outer, (inner) => level.forEach(inner)),
    pairs: (outer) => scan(outer, (inner) => level.pairs(inner)),
  };
}
