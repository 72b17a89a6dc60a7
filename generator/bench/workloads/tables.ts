// The rounds of a multiset, a bimap and a table.
import type { BimapSpec, MultisetSpec, TableSpec } from "../../spec/sibling-spec.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { distinctPairs, draw, drawValues } from "../samples.js";
import { DESTROYS, filling, step, visit } from "../workload.js";
import type { Members, Plan, Setting } from "../workload.js";

export async function multisetWorkload(
  spec: MultisetSpec,
  { contender, pairs, perKey, samples }: Setting,
): Promise<Plan<Members<"add" | "count" | "delete">>> {
  const distinct = await samples(spec.element, Math.ceil(pairs / perKey));
  const elements = draw(distinct, pairs, 1);
  return {
    description: `${plural(pairs, "element")} drawn from ${plural(distinct.length, "value")}`,
    items: pairs,
    build: filling(contender, comparatorsOf([spec.keyOrder, spec.element]), (m) => {
      for (const element of elements) m.add(element);
    }),
    steps: [
      step("count", draw(distinct, pairs, 2), (m, element) => m.count(element)),
      step("delete", elements, (m, element) => m.delete(element), DESTROYS),
    ],
  };
}

interface Bimap extends Members<"put" | "get" | "delete"> {
  inverse(): Bimap;
}

export async function bimapWorkload(
  spec: BimapSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Bimap>> {
  const allKeys = await samples(spec.key, pairs);
  const values = await samples(spec.value, allKeys.length);
  const keys = allKeys.slice(0, values.length);
  return {
    description: plural(keys.length, "pair"),
    items: keys.length,
    build: filling(contender, undefined, (m) => {
      for (let i = 0; i < keys.length; i++) m.put(keys[i], values[i]);
    }),
    steps: [
      step("get", draw(keys, pairs, 1), (m, key) => m.get(key)),
      step("get, in the inverse", draw(values, pairs, 2), (m, value) => m.get(value), {
        calls: ["inverse"],
        input: (m) => m.inverse(),
      }),
      step("delete", keys, (m, key) => m.delete(key), DESTROYS),
    ],
  };
}

export async function tableWorkload(
  spec: TableSpec,
  { contender, pairs, perKey, samples }: Setting,
): Promise<Plan<Members<"put" | "get" | "remove" | "forEachInRow" | "forEachInColumn">>> {
  const allRows = await samples(spec.row, Math.ceil(pairs / perKey));
  const allColumns = await samples(spec.column, Math.ceil(pairs / perKey));
  const drawn = [draw(allRows, pairs, 1), draw(allColumns, pairs, 0x2545f491)] as const;
  // A builder would refuse a cell that it has already.
  const cells = distinctPairs(...drawn);
  const [rows, columns] = [cells.map((i) => drawn[0][i]), cells.map((i) => drawn[1][i])];
  const values = await drawValues(spec.value, pairs, samples);
  const each = { steps: cells.length };
  return {
    description: `${plural(cells.length, "cell")} drawn from ${plural(allRows.length, "row")} and ${plural(allColumns.length, "column")}`,
    items: cells.length,
    build: filling(contender, undefined, (m) => {
      for (let i = 0; i < rows.length; i++) m.put(rows[i], columns[i], values[i]);
    }),
    steps: [
      step("get", rows, (m, row, i) => m.get(row, columns[i])),
      step("forEachInRow, per cell", allRows, (m, row) => m.forEachInRow(row, visit), each),
      step("forEachInColumn, per cell", allColumns, (m, at) => m.forEachInColumn(at, visit), each),
      step("remove", rows, (m, row, i) => m.remove(row, columns[i]), DESTROYS),
    ],
  };
}
