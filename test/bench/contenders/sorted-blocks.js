// Blocks in sorted arrays, found by binary search. They are never split or joined.

function objects() {
  function indexOf(rows, key) {
    let low = 0;
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (rows[middle].to <= key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return {
    create: () => [],
    size: (rows) => rows.length,
    put(rows, from, to, value) {
      if (rows.length === 0 || rows.at(-1).to <= from) rows.push({ from, to, value });
      else rows.splice(indexOf(rows, from), 0, { from, to, value });
    },
    remove: (rows, from) => rows.splice(indexOf(rows, from), 1).length > 0,
    get(rows, key) {
      const row = rows[indexOf(rows, key)];
      return row !== undefined && row.from <= key ? row.value : undefined;
    },
  };
}

function columns() {
  function indexOf(ends, key) {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (ends[middle] <= key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return {
    create: () => ({ starts: [], ends: [], values: [] }),
    size: (table) => table.ends.length,
    put({ starts, ends, values }, from, to, value) {
      if (ends.length === 0 || ends.at(-1) <= from) {
        starts.push(from);
        ends.push(to);
        values.push(value);
        return;
      }
      const index = indexOf(ends, from);
      starts.splice(index, 0, from);
      ends.splice(index, 0, to);
      values.splice(index, 0, value);
    },
    remove({ starts, ends, values }, from) {
      const index = indexOf(ends, from);
      starts.splice(index, 1);
      ends.splice(index, 1);
      return values.splice(index, 1).length > 0;
    },
    get({ starts, ends, values }, key) {
      const index = indexOf(ends, key);
      return index < ends.length && starts[index] <= key ? values[index] : undefined;
    },
  };
}

export default function sortedBlocks({ inColumns }) {
  return inColumns ? columns() : objects();
}
