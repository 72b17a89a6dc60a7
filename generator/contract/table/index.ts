import type { TableSpec } from "../../spec/sibling-spec.js";
import { indexedSuites } from "../indexed/index.js";
import {
  anyBatch,
  anyTest,
  anything,
  anyTuple,
  tuplesIn,
  via,
  type Pool,
} from "../indexed/kind.js";
import { nth } from "../samples/sampler.js";
import type { Choose } from "../script/choices.js";
import { doing, spread, visits } from "../script/terms.js";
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
    iteration: spread,
    forEach: (self) => visits(self, "forEach", 4),
    ...each(["isEmpty"]),
    ...each(["get", "contains"], anyPlace),
    ...each(["containsValue"], (pools, choose) => [anything(nth(pools, 2), choose)]),
  },
  {
    ...each(["put"], anyTuple),
    ...each(["putAll"], (pools, choose) => [anyBatch(pools, choose)]),
    "putAll of itself": (self) => self.call("putAll", self),
    ...each(["remove"], anyPlace),
    ...each(["removeIf"], (pools, choose) => [anyTest(pools, choose)]),
    ...each(["clear", "trimToSize"]),
  },
);

function ofLines({ api }: TableSpec): Operation<Pools>[] {
  return AXES.flatMap(({ name, title, own, across }) => {
    const anyKey = (pools: Pools, choose: Choose): unknown[] => [anything(nth(pools, own), choose)];
    const set: Operation<Pools>["call"] = (self, pools, choose) => {
      const cell = anyTuple(pools, choose);
      return spread(self.call(name, cell[own]).call("set", cell[across], cell[2]));
    };
    return operations<Pools>(
      {
        ...each([`contains${title}`], anyKey),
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
        ...(api === "full" && { [`${name}().set`]: set }),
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
  return indexedSuites(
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
      finders: ["contains", "remove"],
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
      operations: [...OF_CELLS, ...ofLines(spec)],
      add: (self, cell) => self.call("put", ...cell),
      remove: (self, [row, column]) => self.call("remove", row, column),
      views: (pools) => viewsOf(spec, pools),
    },
    target,
    tableCases,
  );
}
