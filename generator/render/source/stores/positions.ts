// What a store has that knows a key by an id, and a value by its position under that key.

import type { KeyIndex } from "../keys/index.js";
import type { PackedTable } from "../keys/packed-table.js";
import { NO_CODE } from "../templates.js";
import type { SourceFile } from "../source-file.js";
import { boxOf, type Box } from "./boxes.js";
import type { Columns } from "./columns.js";
import { NO_NEWS, queriesOf, type Indexing, type News } from "./indexes.js";
import type { Idioms, StoreContext } from "./store.js";

interface PositionsRequest {
  readonly isTable?: boolean;
  readonly index: Pick<KeyIndex, "used" | "skipsRows" | "keys"> | PackedTable;
  /** Absent if the values of a key do not lie side by side. */
  readonly columns?: Columns;
  readonly steps: boolean;
  readonly opens?: boolean;
  readonly indexing: Indexing | false;
  readonly renumbering?: string | undefined;
}

/** What the templates in `values/positions` know. */
export interface Positions extends Idioms {
  readonly isMain: true;
  /** A loop can read the cells of a key's values, has to step from position to position, or either. */
  readonly hasCells: boolean;
  readonly steps: boolean;
  readonly stepsIfLong: boolean;
  /** A visit that may be cut short can tell from its cell how far it got. */
  readonly countsByCells: boolean;
  /** Code for the column of a span from the locals that hold the pool, if it can be lent. */
  readonly lent: string | false;
  /** The first position under `id`, and the value that an iterator has reached. */
  readonly firstPosition: string;
  readonly nextValue: string;
  readonly opens: boolean;
  readonly hasMarks: boolean;
  /** `add` has to know whether the key is new. */
  readonly notesKeys: boolean;
  /** Removing a value moves those after it. */
  readonly shifts: boolean;
  /** The values that replace others need no search. */
  readonly appends: boolean;
  readonly replacesInPlace: boolean;
  readonly ordersKeysByPairs: boolean;
  /** A key's values hold nothing that must be let go, and its row is wiped when it goes. */
  readonly dropsWholeRow: boolean;
  readonly renumbering: boolean;
  readonly indexing: object | false;
  readonly tell: News;
  readonly box: Box | false;
  readonly copiesBoxAtOnce: boolean;
}

export function idiomsOfIds(context: StoreContext): Omit<Idioms, "spanAt"> {
  const { value, changes, isList, live, givesSets } = context;
  const eachKey = "for (let id = this.firstKey(); id >= 0; id = this.nextKey(id))";
  return {
    id: "id",
    find: "const id = this.idOf(key);",
    isAbsent: "id < 0",
    isPresent: "id >= 0",
    hasKey: "this.idOf(key) >= 0",
    idOrNone: "this.idOf(key)",
    handle: "id",
    eachId: eachKey,
    eachKey,
    eachKeyWhileRemoving: `for (let id = this.firstKey(), next; id >= 0; id = next) {
      next = this.nextKey(id);`,
    keyOfId: "this.keyAt(id)",
    eachKeyInWalk: live
      ? "for (let walk = new KeyWalk(this), id; (id = walk.nextId()) >= 0; )"
      : eachKey,
    groupOfId: givesSets ? "new Set(this.valuesAt(id))" : "this.valuesAt(id)",
    lendsGroups: false,
    copiesCells: false,
    lendsAsItIs: false,
    wrapsEntries: false,
    // A scan of numbers only compares, which takes anything.
    unlessValue: (statement) =>
      isList && value.intrinsics.columnar === "Int32Array"
        ? NO_CODE
        : value.unlessAccepted("value", statement),
    unlessEmpty: (statement) => (changes ? `if (this.size === 0) ${statement}` : NO_CODE),
    givesGroup: false,
    hasIndexedValue: false,
    failsFast: changes,
  };
}

export function positionsOf(
  file: SourceFile,
  context: StoreContext,
  request: PositionsRequest,
): Positions {
  const { isList, linked, live, valueColumn, changes } = context;
  const { index, columns, steps, opens = false, indexing } = request;
  const hasCells = columns !== undefined && columns.pool.inBuffer === false;
  const arrays = columns?.pool.places["value"]!.map(({ field }) => field.name);
  const lent = arrays !== undefined && valueColumn.lend(arrays);
  const isSpan = columns?.pool.names === lent && !steps;
  const inCells = columns?.pooled.load("at") ?? "";
  return {
    ...idiomsOfIds(context),
    spanAt: !lent ? "copiedSpan" : isSpan ? "cellsAt" : "spanAt",
    hasIndexedValue: indexing && indexing.hasValue,
    isMain: true,
    hasCells,
    steps,
    stepsIfLong: steps && hasCells,
    copiesCells: hasCells && !steps,
    countsByCells: hasCells && !steps && changes,
    lent,
    firstPosition: changes && isList && !linked ? "0" : "this.firstPosition(id)",
    nextValue: !steps
      ? inCells
      : hasCells
        ? `this.position < 0 ? ${inCells} : this.step()`
        : "this.step()",
    opens,
    hasMarks: live && live.mark !== false,
    notesKeys: live !== false || (indexing && indexing.byKey.length > 0),
    shifts: isList && !linked,
    appends: isList || context.sortedValues,
    replacesInPlace: isList && linked,
    ordersKeysByPairs: isList && linked,
    dropsWholeRow: request.isTable === true && isList && !columns?.pool.holdsReferences,
    renumbering: request.renumbering !== undefined,
    indexing: indexing && queriesOf({ ...context, ...index, ...indexing }),
    tell: indexing ? indexing.tell : NO_NEWS,
    box: boxOf(file, context.key, index),
    copiesBoxAtOnce: hasCells && !steps && changes && !context.key.byComparator,
  };
}
