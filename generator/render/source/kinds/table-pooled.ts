// The pooled store of a table. Its rows and its columns are each a pool of sets.

import type { AxisPlan, PooledPlan } from "../../../plan/kinds/table.js";
import { capitalize } from "../../../types/code.js";
import { isBoxed } from "../../../types/column.js";
import { keyIndexOf, type KeyIndex, type KeyIndexRequest } from "../keys/index.js";
import { roleOf, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { runsOf, type Runs } from "../stores/runs.js";
import { NO_CODE } from "../templates.js";
import { implementing } from "./indexed.js";
import type { Axis, StoreContext } from "./table-store.js";

interface PooledAxis extends Axis, Pick<AxisPlan, "byIds"> {
  readonly plan: AxisPlan;
  readonly CrossWord: string;
  readonly Lines: string;
  readonly Iterator: string;
  /** What a cell in the other axis holds of such a line: by its id, and in `addCell`. */
  readonly filed: (id: string) => string;
  readonly given: string;
  /** The id of the line that crosses a cell. */
  readonly crossId: (id: string, position: string) => string;
}

interface PooledContext extends StoreContext {
  readonly rows: PooledAxis;
  readonly columns: PooledAxis;
  readonly axes: readonly PooledAxis[];
  /** The axes that read the other one, and those whose ids can change while cells hold them. */
  readonly linked: readonly PooledAxis[];
  readonly renumbered: readonly PooledAxis[];
  /** The columns hold copies of the cells, or only count them. */
  readonly twinned: boolean;
  readonly counts: boolean;
  /** It can take back a cell that its column had no room for. */
  readonly undoes: boolean;
  /** A statement that makes the one copy of `value` which its row and its column share. */
  readonly shareValue: string;
}

interface IndexContext extends Pick<StoreContext, "generics" | "mutable"> {
  readonly Class: string;
  readonly Across: string;
}

interface LinesContext extends IndexContext, Runs {
  readonly title: string;
  readonly implements: string;
  readonly Iterator: string;
  readonly Triple: string;
  readonly cross: Role;
  /** A cell holds the id of the line that crosses it, and this gives the key for that. */
  readonly byIds: boolean;
  readonly crossOf: (crossing: string) => string;
  /** The cell `at` in the pool of `store`. */
  readonly lent: { readonly crossing: string; readonly content: string };
}

export function addPooledStore(file: SourceFile, plan: PooledPlan, store: StoreContext): void {
  const { row, column, value, crossed } = store;
  const twinned = plan.columns.keeps === "cells";
  const rows = axisOf(file, [row, plan.rows], [column, plan.columns], plan.isSymmetric);
  const columns = axisOf(file, [column, plan.columns], [row, plan.rows], plan.isSymmetric);
  const shares = twinned && value.intrinsics.copied && isBoxed(value.intrinsics);
  const content = { ...(shares ? storedAsGiven(value) : value), name: "content" };
  const setting = { plan, store, content, longRuns: new Map<string, string | false>() };
  addLines(file, setting, rows, columns);
  if (twinned && !plan.isSymmetric) addLines(file, setting, columns, rows);
  if (plan.columns.keeps === "keys") addCounts(file, setting, columns, rows);
  const axes = crossed ? [rows, columns] : [rows];
  const renumbered = axes.filter(({ byIds }) => byIds && plan.removes);
  const text = file.fill<PooledContext>("kinds/table/pooled", {
    ...store,
    rows,
    columns,
    axes,
    linked: axes.filter((own) => renumbered.includes(own) || (own === rows ? columns : rows).byIds),
    renumbered,
    twinned,
    counts: plan.counts,
    undoes: crossed && plan.removes,
    shareValue: shares ? `value = ${value.intrinsics.copy("value", false)};` : NO_CODE,
  });
  file.classes.push(text);
}

function storedAsGiven(role: Role): Role {
  const type = role.intrinsics;
  return { ...role, intrinsics: { ...type, encode: (item) => type.encode(item, false) } };
}

function axisOf(
  file: SourceFile,
  [key, plan]: readonly [Role, AxisPlan],
  [cross, across]: readonly [Role, AxisPlan],
  isSymmetric: boolean,
): PooledAxis {
  const [word, Word, CrossWord] = [key.name, capitalize(key.name), capitalize(cross.name)];
  const filed = (id: string): string => (plan.byIds ? id : `this.by${Word}.peekKey(${id})`);
  return {
    word,
    Word,
    CrossWord,
    key,
    cross,
    plan,
    byIds: plan.byIds,
    Lines: file.member(isSymmetric ? "Lines" : `${Word}Lines`),
    Iterator: file.member(isSymmetric ? "CellIterator" : `${Word}Iterator`),
    filed,
    // A line's cells all have its key as it was first given.
    given: plan.isNarrow ? word : filed(`${word}Id`),
    crossId(id, position) {
      const crossing = `this.by${Word}.peekValue(${id}, ${position})`;
      return across.byIds ? crossing : `this.by${CrossWord}.find(${crossing})`;
    },
  };
}

interface Setting {
  readonly plan: PooledPlan;
  readonly store: StoreContext;
  readonly content: Role;
  /** The class for long runs that has been added for a type of crossings. */
  readonly longRuns: Map<string, string | false>;
}

function keysOf({ plan }: Setting, own: PooledAxis, words: readonly string[]): KeyIndexRequest {
  return {
    key: { ...own.key, name: "line" },
    plan: own.plan.index,
    prefix: plan.isSymmetric ? "key" : own.word,
    words,
    renumbering: own.byIds ? "this.mostCells >> 4" : undefined,
  };
}

function indexContext({ store }: Setting, own: PooledAxis, across: PooledAxis): IndexContext {
  const { generics, mutable } = store;
  return { generics, mutable, Class: own.Lines, Across: across.Lines };
}

function addLines(file: SourceFile, setting: Setting, own: PooledAxis, across: PooledAxis): void {
  const { plan, content, longRuns } = setting;
  const { spec } = plan;
  const { byIds, crossing, pool } = across.plan;
  const value = byIds ? roleOf(file, "id", crossing) : own.cross;
  const kind = JSON.stringify([crossing, spec.ordering === "sorted" && own.word]);
  const runs = runsOf(file, {
    isRepacked: true,
    value: { ...value, name: "crossing", comparer: "compareCrossings" },
    plan: pool,
    keys: keysOf(setting, own, []),
    extra: { role: content },
    LongRun: longRuns.get(kind),
  });
  longRuns.set(kind, runs.LongRun);
  const inStore = (role: Role, group: string): string =>
    storedIn(role, runs.pool.places[group]!, "store.").load("at");
  const order = `SortedLines<${own.key.type}, ${own.cross.type}>, SortedKeyStore<${own.key.type}>`;
  const text = file.fill<LinesContext>("kinds/table/lines", {
    ...runs,
    ...indexContext(setting, own, across),
    title: plan.isSymmetric ? "rows, or the columns" : `${own.word}s`,
    implements: spec.ordering === "sorted" ? implementing(spec, [order]) : "",
    Iterator: own.Iterator,
    Triple: `[${own.key.type}, ${own.cross.type}, ${content.type}]`,
    cross: own.cross,
    byIds,
    lent: { crossing: inStore(value, "value"), content: inStore(content, "content") },
    crossOf: (code) => (byIds ? `this.across.keyAt(${code})` : code),
  });
  file.classes.push(text);
}

function addCounts(file: SourceFile, setting: Setting, own: PooledAxis, across: PooledAxis): void {
  const { counts } = setting.plan;
  const text = file.fill<IndexContext & KeyIndex & { counts: boolean }>("kinds/table/counts", {
    ...keyIndexOf(file, keysOf(setting, own, counts ? ["COUNT"] : [])),
    ...indexContext(setting, own, across),
    counts,
  });
  file.classes.push(text);
}
