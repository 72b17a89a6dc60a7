// The rounds of a multiset, a bimap and a table.

import type { BimapSpec, MultisetSpec, TableSpec } from "../../spec/sibling-spec.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw, weigh, type Samples } from "../samples.js";
import type { Sizes, Step, Workload } from "../workload.js";

type Visit = (value: unknown) => void;

/** The members that the steps call. Each kind has some of them. */
interface Subject {
  add(element: unknown): unknown;
  count(element: unknown): number;
  put(...items: unknown[]): unknown;
  get(key: unknown, column?: unknown): unknown;
  delete(key: unknown): boolean;
  remove(row: unknown, column: unknown): unknown;
  inverse(): Subject;
  forEachInRow(row: unknown, visit: Visit): void;
  forEachInColumn(column: unknown, visit: Visit): void;
  build?(): Subject;
}

interface SubjectClass {
  new (items?: [], comparators?: object): Subject;
  builder?(comparators?: object): Subject;
}

interface Round {
  readonly description: string;
  readonly items: number;
  readonly comparators?: object | undefined;
  fill(subject: Subject): void;
  reads(size: number): Step<Subject>[];
  /** Comes last. */
  readonly removal: Step<Subject>;
}

function workloadOf(contender: unknown, round: Round): Workload {
  const Class = contender as SubjectClass;
  const workload: Workload<Subject> = {
    description: round.description,
    items: round.items,
    build() {
      const { comparators } = round;
      const target =
        Class.builder?.(comparators) ?? (comparators ? new Class([], comparators) : new Class());
      round.fill(target);
      return target.build?.() ?? target;
    },
    steps: (size) => [...round.reads(size), round.removal],
  };
  return workload as Workload;
}

/** A step that sums `answer`, which calls the member `name`, over some items. */
function summing(
  name: string,
  items: readonly unknown[],
  answer: (subject: Subject, item: unknown, index: number) => number,
): Step<Subject> {
  return {
    name,
    calls: [name],
    operations: items.length,
    run(subject) {
      let sum = 0;
      for (let i = 0; i < items.length; i++) sum += answer(subject, items[i], i);
      return sum;
    },
  };
}

const found = (value: unknown): number => (value === undefined ? 0 : weigh(value));

export async function multisetWorkload(
  spec: MultisetSpec,
  contender: unknown,
  { pairs, perKey }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const distinct = await samples(spec.element, Math.ceil(pairs / perKey));
  const elements = draw(distinct, pairs, 1);
  return workloadOf(contender, {
    description: `${plural(pairs, "element")} drawn from ${plural(distinct.length, "value")}`,
    items: pairs,
    comparators: comparatorsOf([spec.keyOrder, spec.element]),
    fill(multiset) {
      for (const element of elements) multiset.add(element);
    },
    reads: () => [summing("count", draw(distinct, pairs, 2), (m, element) => m.count(element))],
    removal: summing("delete", elements, (m, element) => Number(m.delete(element))),
  });
}

export async function bimapWorkload(
  spec: BimapSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const allKeys = await samples(spec.key, pairs);
  const values = await samples(spec.value, allKeys.length);
  const keys = allKeys.slice(0, values.length);
  const probes = draw(values, pairs, 2);
  return workloadOf(contender, {
    description: plural(keys.length, "pair"),
    items: keys.length,
    fill: (bimap) => keys.forEach((key, i) => bimap.put(key, values[i])),
    reads: () => [
      summing("get", draw(keys, pairs, 1), (m, key) => found(m.get(key))),
      {
        name: "get, in the inverse",
        calls: ["inverse"],
        operations: pairs,
        run(m) {
          const inverse = m.inverse();
          return probes.reduce<number>((sum, value) => sum + found(inverse.get(value)), 0);
        },
      },
    ],
    removal: summing("delete", keys, (m, key) => Number(m.delete(key))),
  });
}

/** The rows and columns of the cells without their repeats, which a builder would refuse. */
function distinctCells(rows: unknown[], columns: unknown[]): [unknown[], unknown[]] {
  const seen = new Map<unknown, Set<unknown>>();
  const isFirst = rows.map((row, i) => {
    const line = seen.get(row) ?? new Set();
    seen.set(row, line);
    return line.size < line.add(columns[i]).size;
  });
  return [rows.filter((_, i) => isFirst[i]), columns.filter((_, i) => isFirst[i])];
}

export async function tableWorkload(
  spec: TableSpec,
  contender: unknown,
  { pairs, perKey }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const allRows = await samples(spec.row, Math.ceil(pairs / perKey));
  const allColumns = await samples(spec.column, Math.ceil(pairs / perKey));
  const [rows, columns] = distinctCells(
    draw(allRows, pairs, 1),
    draw(allColumns, pairs, 0x2545f491),
  );
  const values = draw(await samples(spec.value, Math.min(pairs, 100_000)), pairs, 3);
  let sum = 0;
  const visit = (value: unknown): void => void (sum += weigh(value));
  const visiting = (
    name: string,
    size: number,
    visitAll: (table: Subject) => void,
  ): Step<Subject> => ({
    name: `${name}, per cell`,
    calls: [name],
    operations: size,
    run(table) {
      sum = 0;
      visitAll(table);
      return sum;
    },
  });
  return workloadOf(contender, {
    description: `${plural(rows.length, "cell")} drawn from ${plural(allRows.length, "row")} and ${plural(allColumns.length, "column")}`,
    items: rows.length,
    fill: (table) => rows.forEach((row, i) => table.put(row, columns[i], values[i])),
    reads: (size) => [
      summing("get", rows, (m, row, i) => found(m.get(row, columns[i]))),
      visiting("forEachInRow", size, (m) => allRows.forEach((row) => m.forEachInRow(row, visit))),
      visiting("forEachInColumn", size, (m) =>
        allColumns.forEach((column) => m.forEachInColumn(column, visit)),
      ),
    ],
    removal: summing("remove", rows, (m, row, i) => found(m.remove(row, columns[i]))),
  });
}
