import type { TableSpec } from "../../spec/sibling-spec.js";
import { tupleSuites } from "../tuples/index.js";
import {
  anyBatch,
  anyMerge,
  anyTest,
  anything,
  anyTuple,
  Opposite,
  swapped,
  tuplesIn,
  via,
  type Pool,
} from "../tuples/kind.js";
import { replacing } from "../tuples/merging.js";
import { nth } from "../samples/sampler.js";
import type { Choose } from "../script/choices.js";
import { doing, ignoring, iterated, list, spread, visits } from "../script/terms.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { each, operations, type Operation, type View } from "../views/view.js";
import { rowsIn, tableCases } from "./cases.js";
import { TableModel } from "./model.js";

type Pools = readonly Pool[];

const AXES = [
  { name: "row", title: "Row", own: 0, across: 1 },
  { name: "column", title: "Column", own: 1, across: 0 },
] as const;

const anyPlace = (pools: Pools, choose: Choose): unknown[] => anyTuple(pools.slice(0, 2), choose);

const OF_CELLS = operations<Pools>(
  {
    size: (self) => self.get("size"),
    iterator: spread,
    forEach: (self) => visits(self, "forEach", 4),
    ...each(["isEmpty", "toString", "toJSON", "hashCode"]),
    ...each(["get", "contains"], anyPlace),
    ...each(["containsValue"], (pools, choose) => [anything(nth(pools, 2), choose)]),
  },
  {
    ...each(["put"], anyTuple),
    ...each(["putAll"], (pools, choose) => [anyBatch(pools, choose)]),
    "putAll of itself": (self) => self.call("putAll", iterated(self)),
    merge: anyMerge("put", "remove"),
    ...each(["remove"], anyPlace),
    ...each(["removeIf"], (pools, choose) => [anyTest(pools, choose)]),
    ...each(["clear"]),
  },
);

function ofLines(): Operation<Pools>[] {
  return AXES.flatMap(({ name, title, own, across }) => {
    const anyKey = (pools: Pools, choose: Choose): unknown[] => [anything(nth(pools, own), choose)];
    const set: Operation<Pools>["call"] = (self, pools, choose) => {
      const cell = anyTuple(pools, choose);
      return spread(self.call(name, cell[own]).call("set", cell[across], cell[2]));
    };
    return operations<Pools>(
      {
        [`${name}Count`]: (self) => self.get(`${name}Count`),
        ...each([`contains${title}`, `countIn${title}`], anyKey),
        [`forEachIn${title}`]: (self, pools, choose) =>
          visits(self, `forEachIn${title}`, 2, ...anyKey(pools, choose)),
      },
      {
        ...each([`remove${title}`], anyKey),
        [`forEachIn${title} while a cell goes`]: (self, pools, choose) =>
          self.call(
            `forEachIn${title}`,
            ...anyKey(pools, choose),
            doing(self.call("remove", ...anyPlace(pools, choose))),
          ),
        [`${name}().set`]: set,
      },
    );
  });
}

function viewsOf({ ordering }: TableSpec, pools: Pools): View[] {
  const [set, map] =
    ordering === "sorted"
      ? (["SortedSet", "SortedMapView"] as const)
      : (["Set", "MapView"] as const);
  return [
    { ...via("cellSet"), elements: tuplesIn(pools), strays: [null, 7], kind: "Set" },
    { ...via("values"), ...nth(pools, 2), kind: "Collection" },
    ...AXES.flatMap(({ name, own, across }): View[] => [
      { ...via(name, nth(pools, own).elements[0]), ...nth(pools, across), kind: map },
      { ...via(`${name}KeySet`), ...nth(pools, own), kind: set },
      { ...via(`${name}Map`), ...nth(pools, own), kind: map },
    ]),
  ];
}

export function tableSuites(spec: TableSpec, target: Target): Promise<Suite[]> {
  const transpose = new Opposite(spec, "transpose");
  const common = [...OF_CELLS, ...ofLines()];
  return tupleSuites(
    {
      spec,
      roles: [
        ["row", spec.row, spec.rowOrder],
        ["column", spec.column, spec.columnOrder],
        ["value", spec.value],
      ],
      model: (cells, mutability) => TableModel.of({ ...spec, mutability }, cells),
      adders: ["put", "putAll"],
      keyed: 2,
      failsFast: true,
      refusesRepeats: true,
      printed: rowsIn,
      // Neither rows nor columns come in order, and the last cell replaces the first.
      contents: [
        [1, 1, 0],
        [0, 3, 1],
        [3, 0, 2],
        [0, 0, 0],
        [2, 2, 2],
        [1, 0, 3],
        [0, 1, 1],
        [1, 1, 1],
      ],
      operations: [
        ...common,
        ...transpose.operations(common),
        ...operations({}, each(["trimToSize"])),
      ],
      puts: {
        put: (self, ...cell) => self.call("put", ...cell),
        putAll: (self, ...cell) => self.call("putAll", list([cell])),
        merge: (self, ...cell) => self.call("merge", ...cell, replacing),
        row: (self, row, column, value) =>
          ignoring(self.call("row", row).call("set", column, value)),
        column: (self, row, column, value) =>
          ignoring(self.call("column", column).call("set", row, value)),
      },
      removals: {
        remove: (self, row, column) => self.call("remove", row, column),
        row: (self, row, column) => self.call("row", row).call("delete", column),
        column: (self, row, column) => self.call("column", column).call("delete", row),
        cellSet: (self, ...cell) => self.call("cellSet").call("delete", cell),
        removeRow: (self, row) => self.call("removeRow", row),
        removeColumn: (self, _, column) => self.call("removeColumn", column),
      },
      finders: { contains: Boolean, get: (cell) => cell?.[2] },
      views: (pools) => [
        ...viewsOf(spec, pools),
        ...transpose.views(viewsOf(spec, swapped(pools))),
      ],
    },
    target,
    tableCases,
  );
}
