// The generated class, through its public members.
//
// Every contender exports a function like this one, which gives the calls that a workload makes.
// `visit`, `get`, `forEach` and `pairs` return the sum of the weights of what they saw.
export default async function monomap({ loadClass, weighKey, weighValue, immutable, which = 0 }) {
  const Multimap = await loadClass(which);
  const fromColumns = (keys, values) => Multimap.fromColumns(keys, values);

  let total = 0;
  const addValue = (value) => {
    total = (total + weighValue(value)) | 0;
  };
  const addPair = (value, key) => {
    total = (total + weighKey(key) + weighValue(value)) | 0;
  };

  return {
    build: immutable ? fromColumns : undefined,
    fromColumns,
    create: () => new Multimap(),
    size: (multimap) => multimap.size,
    put: (multimap, key, value) => multimap.put(key, value),
    count: (multimap, key) => multimap.count(key),
    has: (multimap, key, value) => multimap.containsEntry(key, value),
    remove: (multimap, key, value) => multimap.remove(key, value),
    removeAll: (multimap, key) => multimap.removeAll(key).length,
    countByValue: (multimap, value) => multimap.countBySocket(value),
    removeByValue: (multimap, value) => multimap.removeBySocket(value),
    visit(multimap, key) {
      total = 0;
      multimap.forEachValue(key, addValue);
      return total;
    },
    get(multimap, key) {
      let sum = 0;
      for (const value of multimap.get(key)) sum = (sum + weighValue(value)) | 0;
      return sum;
    },
    forEach(multimap) {
      total = 0;
      multimap.forEach(addPair);
      return total;
    },
    pairs(multimap) {
      let sum = 0;
      for (const [key, value] of multimap) sum = (sum + weighKey(key) + weighValue(value)) | 0;
      return sum;
    },
  };
}
