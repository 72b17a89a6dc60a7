// The one moving pool, for `values/runs` and its lists and sets.

import type { PoolPlan } from "../../../plan/value-plan.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { extraGroup, extraIn, type ExtraRequest } from "../extra.js";
import { keyIndexOf, type KeyIndex, type KeyIndexRequest } from "../keys/index.js";
import { treeOf } from "../keys/tree.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { tableOf } from "../table.js";
import { columnsOf, type Columns } from "./columns.js";
import { genericsOf, shortLimitConstant } from "./store.js";

export interface RunsRequest {
  readonly value: Role;
  readonly plan: PoolPlan;
  /** Its `words` come after those of the pool. */
  readonly keys: KeyIndexRequest;
  readonly extra?: ExtraRequest | undefined;
  /** The class of a long run, if another pool has added it already. */
  readonly LongRun?: string | false | undefined;
  /** False if no member could tell a key with no values from an absent one. */
  readonly showsKeys?: boolean;
  /** False if no value ever goes, not even by `clear`. */
  readonly loses?: boolean;
  /** Its owner also calls `repack` before the pool is full, to give cells back. */
  readonly isRepacked?: boolean;
}

/** What the templates of a class with a pool need to know. */
export interface Runs extends KeyIndex, Columns, Pick<PoolPlan, "hasSpare" | "stamps" | "inline"> {
  readonly value: Role;
  readonly isList: boolean;
  readonly sortedValues: boolean;
  readonly isTable: boolean;
  readonly LongRun: string | false;
  readonly runGenerics: string;
  /** The method that gives a long run an absent value. */
  readonly appendLong: string;
  /** The field of an unsorted long run that counts its positions. */
  readonly longUsed: string;
  readonly shortLimit: string;
  /** In `values/runs`: the room of the run `id`, its next room and cell, and the size of a new pool. */
  readonly room: string;
  readonly nextRoom: string;
  readonly nextCell: string;
  readonly capacity: string;
  /** Every key has cells and keeps them, so only a pool that is too large to extend is ever packed. */
  readonly onlyFills: boolean;
  /** A small pool is copied whole. That gains little where runs shrink, so a short class does without. */
  readonly extendsPool: boolean;
  /** False if it is left to the engine to refuse a typed array that is too long. */
  readonly limitsPool: boolean;
  readonly reservesCell: boolean;
  /** The free cells of a run, and a statement that sets them. */
  readonly spare: (id: string) => string;
  readonly setSpare: (id: string, cells: string) => string;
  /** A run could have more free cells than its word can count. */
  readonly capsSpare: boolean;
  /** A cell that a value has left must let go of it. */
  readonly releases: boolean;
}

export function runsOf(file: SourceFile, request: RunsRequest): Runs {
  const { value, plan, keys, extra, loses = true } = request;
  const { hasSpare, stamps, inline, discipline } = plan;
  const words = ["COUNT", "START", ...(hasSpare ? ["SPARE"] : []), ...keys.words];
  const index = keyIndexOf(file, { ...keys, words });
  const columns = columnsOf(file, value, { extra });
  const isList = discipline === "list";
  const isTable = keys.plan.way === "table";
  const word = (id: string): string => index.table.word("SPARE", id);
  const spare = (id: string): string => (stamps ? `this.spareAt(${id})` : `${word(id)}!`);
  const count = `${index.table.word("COUNT", "id")}!`;
  const shortLimit = shortLimitConstant(file, value, plan);
  const room = hasSpare
    ? `${stamps ? "this.countAt(id)" : count} + ${spare("id")}`
    : `roomFor(${count})`;
  const extendsPool = !(file.isShort && hasSpare) && request.isRepacked !== true;
  const onlyFills = !loses && !inline && extendsPool;
  // A hole may hold a length, negated.
  const mayBeNegative = index.removable && !isTable && !inline;
  // A run that has lost values may be full at any count, and still has to grow by a half.
  const rooms = [
    !hasSpare
      ? "roomFor(count + 1)"
      : inline
        ? "Math.max(2 * count, 4)"
        : "roomFor(count + 1 + (count >> 1))",
    ...(stamps && isList ? ["most"] : []),
    ...(hasSpare && !isList ? [shortLimit] : []),
  ];
  return {
    ...index,
    ...columns,
    value,
    hasSpare,
    stamps,
    inline,
    isList,
    sortedValues: discipline === "sorted",
    isTable,
    LongRun: request.LongRun ?? (!isList && addLongRun(file, request)),
    runGenerics: genericsOf(value, ...(extra ? [extra.role] : [])),
    appendLong: discipline === "set" && !plan.longSet.removable && !extra ? "addKey" : "append",
    longUsed: discipline === "set" && plan.longSet.removable ? "keysUsed" : "keyCount",
    shortLimit,
    room: mayBeNegative ? `Math.max(${room}, 0)` : room,
    nextRoom: rooms.length > 1 ? `Math.min(${rooms.join(", ")})` : rooms[0]!,
    nextCell: `${index.table.word("START", "id")}! + count`,
    onlyFills,
    extendsPool,
    capacity: onlyFills
      ? "Math.ceil(1.2 * needed) + 262_144"
      : `needed + Math.max(free, this.${index.used} >> 2)`,
    limitsPool: !file.isShort || columns.pool.holdsReferences,
    reservesCell: !inline && request.showsKeys !== false,
    spare,
    setSpare: (id, cells) =>
      !stamps
        ? `${word(id)} = ${cells};`
        : cells === "0"
          ? `${word(id)}! &= ~MOST_SPARE;`
          : `${word(id)}! += ${cells} - ${spare(id)};`,
    capsSpare: stamps && isList,
    releases: loses && columns.pool.holdsReferences,
  };
}

/** Adds the class for the values of a key that has too many to scan, and gives its name. */
function addLongRun(file: SourceFile, { value, plan, extra }: RunsRequest): string {
  const name = capitalize(camelCase(["long", value.name, "run"]));
  const common = { value, runGenerics: genericsOf(value, ...(extra ? [extra.role] : [])) };
  const own = extra && { role: extra.role };
  if (plan.discipline === "sorted") {
    const table = tableOf(file, { groups: { item: value, ...extraGroup(own) } });
    const tree = treeOf(file, value, { holdsIds: false, outlivesItems: false, table, extra: own });
    return file.addClass("values/sets/long-sorted", name, { ...tree, ...common });
  }
  const { removable } = plan.longSet;
  const index = keyIndexOf(file, {
    key: value,
    plan: plan.longSet,
    words: removable ? ["LIVE"] : [],
    payload: extraGroup(own),
    isPlain: file.isShort,
  });
  return file.addClass("values/sets/long-set", name, {
    ...index,
    ...common,
    extra: extraIn(index.table, own),
  });
}
