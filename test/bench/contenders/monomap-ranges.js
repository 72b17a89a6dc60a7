export default async function monomapRanges({ loadClass }) {
  const RangeMap = await loadClass(0);
  const { Range } = RangeMap;
  return {
    create: () => new RangeMap(),
    size: (table) => table.size,
    put: (table, from, to, value) => table.put(Range.closedOpen(from, to), value),
    remove: (table, from, to) => table.remove(Range.closedOpen(from, to)),
    get: (table, key) => table.get(key),
  };
}
