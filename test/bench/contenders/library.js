/** `forEach` and `pairs` for a library that has Map's `forEach` and iterates over its pairs. */
export function scans({ weighKey, weighValue }) {
  return {
    forEach(multimap) {
      let total = 0;
      multimap.forEach((value, key) => {
        total = (total + weighKey(key) + weighValue(value)) | 0;
      });
      return total;
    },
    pairs(multimap) {
      let total = 0;
      for (const pair of multimap) total = (total + weighKey(pair[0]) + weighValue(pair[1])) | 0;
      return total;
    },
  };
}
