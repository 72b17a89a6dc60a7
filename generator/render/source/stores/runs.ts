import type { Discipline, RunsPlan } from "../../../plan/value-plan.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { addKeyIndex, addTree, type KeyIndex } from "../old-key-index.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import type { Marking } from "./live.js";
import { poolOf, type Pool } from "./pool.js";
import {
  accessTo,
  shortLimitConstant,
  type AccessContext,
  type StoreContext,
  type StoreRequest,
} from "./store.js";

interface LongRunRequest extends Marking {
  readonly name: string;
  readonly value: Role;
  readonly plan: RunsPlan;
  readonly shortLimit: string;
}

/** Each gives the name of the class for a long run. That of a list is in the list's template. */
const LONG_RUNS: Record<Discipline, (file: SourceFile, request: LongRunRequest) => string> = {
  list: (file, { name }) => file.scope.claim(name),
  set: (file, request) =>
    file.addClass<LongRunRequest & KeyIndex>("values/sets/long-set", request.name, {
      ...request,
      ...addKeyIndex(file, {
        key: request.value,
        plan: request.plan.longSet,
        words: ["LIVE"],
        payload: request.marks,
        growsPlainly: true,
      }),
    }),
  sorted: (file, request) =>
    file.addClass<LongRunRequest & { Base: string }>("values/sets/long-sorted", request.name, {
      ...request,
      Base: addTree(file, request.value, {
        name: "ValueTree",
        holdsIds: false,
        outlivesItems: false,
      }),
    }),
};

/** Adds the class for the values of a key that has many, and gives its name. */
export function addLongRun(
  file: SourceFile,
  value: Role,
  plan: RunsPlan,
  marking: Marking,
): string {
  const name = capitalize(camelCase(["long", value.name, "run"]));
  const shortLimit = shortLimitConstant(file, value, plan);
  return LONG_RUNS[plan.discipline](file, { ...marking, name, value, plan, shortLimit });
}

/** The multimap's own store, or that of an index. */
export interface RunsRole {
  readonly isMain: boolean;
  readonly about: string;
  readonly LongRun: string;
  /** The name of the type that says where a key's values lie. */
  readonly Cells: string;
  /** An index may count the pairs of each part, and have a class for the repeats in a list. */
  readonly index?: { readonly counts: boolean; readonly Repeats: string | false };
}

interface RunsContext extends StoreContext, KeyIndex, Pool, AccessContext, RunsRole {
  readonly inline: boolean;
  /** The cells of a key may lie outside the pool. */
  readonly movesCells: boolean;
  readonly shortLimit: string;
}

export function addRuns(
  file: SourceFile,
  { Class, context, keyPlan, indexes }: StoreRequest,
  plan: RunsPlan,
  role: RunsRole,
): string {
  const { key, value, isList } = context;
  const words = ["RUN", "START", ...(role.index?.counts ? ["PAIRS"] : [])];
  const pool = poolOf(file, value, { marks: context.marks });
  return file.addClass<RunsContext>(isList ? "values/lists" : "values/sets", Class, {
    ...context,
    ...addKeyIndex(file, {
      key,
      plan: keyPlan,
      words,
      payload: context.births,
      growsPlainly: indexes.length === 0,
    }),
    ...pool,
    ...accessTo(context, pool.columns, isList),
    ...role,
    inline: plan.inline,
    movesCells: plan.inline || isList,
    shortLimit: shortLimitConstant(file, value, plan),
  });
}
