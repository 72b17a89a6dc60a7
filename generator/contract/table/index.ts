import type { TableSpec } from "../../spec/sibling-spec.js";
import { anyMerge, BULK_WRITES, withBasics, withOpposite } from "../frame/calls.js";
import { classModel, strictBuilder } from "../frame/class-model.js";
import { Context } from "../frame/context.js";
import { diagonalAxis } from "../frame/crowd.js";
import { suitesOf } from "../frame/index.js";
import type { Axis } from "../frame/kind.js";
import { anyOf, anyTuple, diagonal, tuplesIn, zipped, type Pools } from "../frame/pools.js";
import { walksOfViews } from "../frame/walks.js";
import { calling, INDIRECT_PUTS } from "../frame/ways.js";
import { doing, visits } from "../script/callbacks.js";
import { nth, range, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { each, operations, type Operation } from "../script/operation.js";
import { ignoring } from "../script/terms.js";
import type { Some, Target } from "../suite.js";
import { via, type View } from "../views/view.js";
import { AXES, rowsIn, tableCases } from "./cases.js";
import { TableModel } from "./model.js";

const anyPlace = (pools: Pools, choose: Choose): unknown[] => anyTuple(pools.slice(0, 2), choose);

const OF_CELLS = withBasics(
  {
    forEach: (self) => visits(self, "forEach", 4),
    ...each(["get", "contains"], anyPlace),
    ...each(["containsValue"], anyOf(2)),
  },
  {
    ...each(["put"], anyTuple),
    ...BULK_WRITES,
    merge: anyMerge("put", "remove"),
    ...each(["remove"], anyPlace),
  },
);

const removing = (self: Expr, pools: Pools, choose: Choose): Expr =>
  doing(self.call("remove", ...anyPlace(pools, choose)));

function ofLines(): Operation<Pools>[] {
  return AXES.flatMap(({ name, title, own, across }) => {
    const anyKey = anyOf(own);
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
          self.call(`forEachIn${title}`, ...anyKey(pools, choose), removing(self, pools, choose)),
        [`${name}().set`]: set,
      },
    );
  });
}

function viewsOf({ ordering }: TableSpec, pools: Pools): View[] {
  const sorted = ordering === "sorted" ? "Sorted" : "";
  return [
    { ...via("cellSet"), elements: tuplesIn(pools), strays: [null, 7], kind: "Set" },
    { ...via("values"), ...nth(pools, 2), kind: "Collection" },
    ...AXES.flatMap(({ name, own, across }): View[] => [
      {
        ...via(name, nth(pools, own).elements[0]),
        ...nth(pools, across),
        kind: `${sorted}MapView`,
      },
      { ...via(`${name}KeySet`), ...nth(pools, own), kind: `${sorted}Set` },
      { ...via(`${name}Map`), ...nth(pools, own), kind: `${sorted}MapView` },
    ]),
  ];
}

/** The cells of one row, or of one column. Many make a line change its form. */
function lineAxis({ kind }: Context, across: 0 | 1): Axis {
  const domain = nth(kind.domains, across);
  const tupleOf = (item: Item): Item[] =>
    kind.domains.map((each, role) => each.at(role === 2 ? item.index : 0)).with(across, item);
  const name = `cells of a ${across === 0 ? "column" : "row"}`;
  return { name, domain, size: Math.min(domain.size, 600), tupleOf, needs: ["remove"] };
}

export function tableSuites(spec: TableSpec, target: Target, domains: Domain[]): Some {
  const builder = (): object =>
    strictBuilder(spec, 2, TableModel.of({ ...spec, mutability: "mutable" }, []));
  const [many, zeros] = [range(135), range(135).fill(0)];
  const longLines = [...zipped(domains, zeros, many, zeros), ...zipped(domains, many, zeros, many)];
  const context = new Context(spec, target, {
    domains,
    model: classModel((cells) => TableModel.of(spec, cells), { builder }),
    ...withOpposite(spec, "transpose", [...OF_CELLS, ...ofLines()], (pools) =>
      viewsOf(spec, pools),
    ),
    // Neither rows nor columns come in order, and the last cell replaces the first.
    entries: zipped(
      domains,
      [1, 0, 3, 0, 2, 1, 0, 1],
      [1, 3, 0, 0, 2, 0, 1, 1],
      [0, 1, 2, 0, 2, 3, 1, 1],
    ),
    layouts: [longLines, diagonal(domains, 150)],
    puts: {
      ...calling(3, "put"),
      ...INDIRECT_PUTS,
      row: (self, row, column, value) => ignoring(self.call("row", row).call("set", column, value)),
      column: (self, row, column, value) =>
        ignoring(self.call("column", column).call("set", row, value)),
    },
    removals: {
      ...calling(2, "remove"),
      row: (self, row, column) => self.call("row", row).call("delete", column),
      column: (self, row, column) => self.call("column", column).call("delete", row),
      cellSet: (self, ...cell) => self.call("cellSet").call("delete", cell),
      ...calling(1, "removeRow"),
      removeColumn: (self, _, column) => self.call("removeColumn", column),
    },
    finds: calling(2, "contains", "get"),
    placeWidth: 2,
    printed: rowsIn,
  });
  return suitesOf(context, {
    walks: walksOfViews(context),
    axes: [diagonalAxis(context, 2), lineAxis(context, 0), lineAxis(context, 1)],
    cases: () => tableCases(context),
  });
}
