// The rows of a table and its columns are one template, filled in twice.

import type { KeyPlan } from "../../../plan/key-plan.js";
import { LINE_WORDS } from "../../../plan/kinds/table.js";
import type { TableSpec } from "../../../spec/sibling-spec.js";
import type { TypeNode } from "../../../spec/type-node.js";
import { capitalize, constantCase } from "../../../types/code.js";
import { addKeyIndex, addTree } from "../key-index.js";
import { roleOf, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { implementing, indexInterfaces, keySetView, type ViewOf } from "./indexed.js";

interface Axis {
  readonly role: Role;
  readonly node: TypeNode;
  readonly plan: KeyPlan;
  /** "Row" or "Column". */
  readonly title: string;
  /** The name of its class. */
  readonly Lines: string;
}

interface LinesRequest {
  readonly spec: TableSpec;
  readonly own: Axis;
  readonly across: Axis;
  readonly value: Role;
  /** What all the table's templates know. */
  readonly common: object;
}

export function axisOf(file: SourceFile, role: Role, node: TypeNode, plan: KeyPlan): Axis {
  const title = capitalize(role.name);
  return { role, node, plan, title, Lines: file.scope.claim(`${title}Lines`) };
}

/** Adds the class of the rows or of the columns, and gives what templates know of it. */
export function addLines(file: SourceFile, request: LinesRequest): object {
  const { spec, own, across, value, common } = request;
  const { role: key, title } = own;
  const types = `${key.type}, ${across.role.type}, ${value.type}`;
  const sorted = spec.ordering === "sorted";
  const context = {
    ...common,
    ...addKeyIndex(file, { key, plan: own.plan, words: LINE_WORDS }),
    cross: across.role,
    Axis: title,
    Lines: own.Lines,
    Across: across.Lines,
    field: `by${title}`,
    crossField: `by${across.title}`,
    NEXT: constantCase(["next in", title]),
    PREVIOUS: constantCase(["previous in", title]),
    OrderTree: sorted && addCellOrder(file, request),
    pairGenerics: genericsOf(key, across.role),
    implements: implementing(spec, [
      ...indexInterfaces(spec, key, own.plan),
      `TableLines<${types}>`,
      spec.mutability === "mutable" && `MutableTableLines<${types}>`,
      sorted && `SortedTableLines<${types}>`,
    ]),
    views: viewsOf(request),
  };
  file.classes.push(file.fill("kinds/table/lines", context));
  return context;
}

/** A tree of cells, by their own line's key and then by the one that crosses it. */
function addCellOrder(file: SourceFile, { spec, own, across }: LinesRequest): string {
  const items = [own, across].map(({ role, node }) => ({ label: role.name, type: node }));
  const pair = roleOf(file, `${own.role.name} cell`, { kind: "tuple", items }, spec.rowOrder);
  return addTree(file, pair, { name: `${own.title}CellTree`, holdsIds: true });
}

function viewsOf({ spec, own, across, value }: LinesRequest): Record<string, ViewOf> {
  const isSorted = spec.ordering === "sorted";
  const mutable = spec.mutability === "mutable";
  const sorted = isSorted ? "Sorted" : "";
  const map = `${mutable ? "" : "Readonly"}${sorted}MapView`;
  const line = `${mutable ? `${sorted}TableLine` : map}<${across.role.type}, ${value.type}>`;
  return {
    line: { type: line, make: isSorted ? "sortedTableLineOf" : "tableLineOf" },
    keySet: keySetView(spec, own.role, own.plan),
    map: {
      type: `${map}<${own.role.type}, ${line}>`,
      make: isSorted ? "sortedLineMapOf" : "lineMapOf",
    },
  };
}
