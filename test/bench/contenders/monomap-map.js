// A generated map, or with `cache` a generated cache that is made with those options.
export default async function monomapMap({ loadClass, weighKey, cache }) {
  const Class = await loadClass(0);
  return {
    create: () => new Class(cache),
    set: (map, key, value) => map.set(key, value),
    get: cache ? (map, key) => map.getIfPresent(key) : (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    forEach(map) {
      let total = 0;
      map.forEach((value, key) => {
        total = (total + weighKey(key) + value) | 0;
      });
      return total;
    },
  };
}
