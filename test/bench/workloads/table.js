// The operations on one table. A drawn pair is the row and the column of a cell.
import { drawPairs } from "../data/pairs.js";
import { summing } from "./summing.js";

const perProbe = (data) => data.probes;
const storedCells = (data) => ({ rows: data.entryKeys(), columns: data.entryValues() });

function get(subject, table, { rows, columns }) {
  let sum = 0;
  for (let i = 0; i < rows.length; i++)
    sum = (sum + (subject.get(table, rows[i], columns[i]) ?? 1)) | 0;
  return sum;
}

const operations = {
  build: {
    builds: true,
    input: (data) => ({ rows: data.keys(), columns: data.values() }),
    run(subject, _, { rows, columns }) {
      const table = subject.create();
      for (let i = 0; i < rows.length; i++) subject.put(table, rows[i], columns[i], i);
      return table;
    },
  },
  hit: { steps: perProbe, input: storedCells, run: get },
  // The row and the column both exist, and the cell where they cross seldom does.
  blank: {
    steps: perProbe,
    input: (data) => ({ rows: data.hitKeys(), columns: data.entryValues() }),
    run: get,
  },
  rows: { input: (data) => data.distinctKeys(), run: summing("sumRow") },
  columns: {
    input: (data) => Int32Array.from(new Set(data.values())).sort(),
    run: summing("sumColumn"),
  },
  churn: {
    steps: perProbe,
    input: storedCells,
    run(subject, table, { rows, columns }) {
      let sum = 0;
      for (let i = 0; i < rows.length; i++) {
        const value = subject.remove(table, rows[i], columns[i]);
        subject.put(table, rows[i], columns[i], value);
        sum = (sum + value) | 0;
      }
      return sum;
    },
  },
};

export default { draw: drawPairs, operations };
