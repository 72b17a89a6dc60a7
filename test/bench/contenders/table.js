// The generated table, and by hand a Map of rows, alone or kept in step with a Map of columns.

let total = 0;

function addValue(value) {
  total = (total + value) | 0;
}

const plus = (a, b) => a + b;

async function generated({ loadClass }) {
  const Table = await loadClass(0);
  return {
    create: () => new Table(),
    size: (table) => table.size,
    put: (table, row, column, value) => table.put(row, column, value),
    count: (table, row, column) => table.merge(row, column, 1, plus),
    get: (table, row, column) => table.get(row, column),
    remove: (table, row, column) => table.remove(row, column),
    sumRow(table, row) {
      total = 0;
      table.forEachInRow(row, addValue);
      return total;
    },
    sumColumn(table, column) {
      total = 0;
      table.forEachInColumn(column, addValue);
      return total;
    },
  };
}

function setIn(lines, outer, inner, value) {
  const line = lines.get(outer);
  if (line === undefined) lines.set(outer, new Map().set(inner, value));
  else line.set(inner, value);
}

function deleteFrom(lines, line, outer, inner) {
  line.delete(inner);
  if (line.size === 0) lines.delete(outer);
}

function sumOf(line) {
  let sum = 0;
  for (const value of line.values()) sum = (sum + value) | 0;
  return sum;
}

function nested({ encode = (row) => row }) {
  return {
    create: () => ({ rows: new Map(), columns: new Map() }),
    size: ({ rows }) => [...rows.values()].reduce((sum, line) => sum + line.size, 0),
    put({ rows, columns }, row, column, value) {
      const code = encode(row);
      setIn(rows, code, column, value);
      setIn(columns, column, code, value);
    },
    get: ({ rows }, row, column) => rows.get(encode(row))?.get(column),
    remove({ rows, columns }, row, column) {
      const code = encode(row);
      const line = rows.get(code);
      const old = line?.get(column);
      if (old === undefined) return undefined;
      deleteFrom(rows, line, code, column);
      deleteFrom(columns, columns.get(column), column, code);
      return old;
    },
    sumRow: ({ rows }, row) => sumOf(rows.get(encode(row))),
    sumColumn: ({ columns }, column) => sumOf(columns.get(column)),
  };
}

function rowsOnly() {
  return {
    create: () => new Map(),
    size: (rows) => [...rows.values()].reduce((sum, line) => sum + line.size, 0),
    count(rows, row, column) {
      const line = rows.get(row);
      if (line === undefined) rows.set(row, new Map().set(column, 1));
      else line.set(column, (line.get(column) ?? 0) + 1);
    },
    get: (rows, row, column) => rows.get(row)?.get(column),
    sumRow: (rows, row) => sumOf(rows.get(row)),
  };
}

const LIBRARIES = { monomap: generated, "nested Maps, both ways": nested, "nested Maps": rowsOnly };

export default (context) => LIBRARIES[context.library](context);
