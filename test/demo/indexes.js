// The two ways to hold an index, behind the same three calls.

export const generated = (Multimap) => ({
  create: () => new Multimap(),
  put: (multimap, key, id) => multimap.put(key, id),
  forEachValue: (multimap, key, visit) => multimap.forEachValue(key, visit),
});

export const handWritten = (encode) => ({
  create: () => new Map(),
  put(map, key, id) {
    const code = encode(key);
    const ids = map.get(code);
    if (ids === undefined) map.set(code, [id]);
    else ids.push(id);
  },
  forEachValue(map, key, visit) {
    const ids = map.get(encode(key));
    if (ids !== undefined) for (let i = 0; i < ids.length; i++) visit(ids[i]);
  },
});
