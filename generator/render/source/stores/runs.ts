import type { Discipline, RunsPlan } from "../../../plan/value-plan.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { addKeyIndex, addTree } from "../key-index.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { tableOf } from "../table.js";
import { genericsOf, shortLimitConstant, type StoreRequest } from "./store.js";

/** What each kind of long run is made of, besides the role and the limit. */
const LONG_RUNS: Record<Discipline, (file: SourceFile, value: Role, plan: RunsPlan) => object> = {
  list(file, value) {
    const table = tableOf(file, { groups: { value } });
    return { table, values: storedIn(value, table.places["value"]!) };
  },
  set: (file, value, plan) =>
    addKeyIndex(file, { key: value, plan: plan.longSet, words: ["LIVE"] }),
  sorted: (file, value) => ({
    Base: addTree(file, value, { name: "ValueTree", holdsIds: false, outlivesItems: false }),
  }),
};

/** Adds the class for the values of a key that has many, and gives its name. */
export function addLongRun(file: SourceFile, value: Role, plan: RunsPlan): string {
  const { discipline } = plan;
  const shortLimit = shortLimitConstant(file, value, plan);
  const name = capitalize(camelCase(["long", value.name, "run"]));
  const parts = LONG_RUNS[discipline](file, value, plan);
  return file.addClass(`values/runs/long-${discipline}`, name, { ...parts, value, shortLimit });
}

/** What the store and its iterators need to know to read a run. */
export function runWords({ inline }: RunsPlan, LongRun: string): object {
  return { LongRun, inline, andRun: inline ? ", run" : "" };
}

export function addRuns(
  file: SourceFile,
  request: StoreRequest,
  plan: RunsPlan,
  LongRun: string,
): string {
  const { key, value } = request;
  const index = addKeyIndex(file, { key, plan: request.keyPlan, words: ["RUN", "START"] });
  const pool = tableOf(file, { groups: { value } });
  const places = pool.places["value"]!;
  return file.addClass("values/runs", request.Class, {
    ...request.context,
    ...index,
    value,
    generics: genericsOf(key, value),
    pool,
    values: storedIn(value, places, plan.inline ? "" : "this."),
    pooled: storedIn(value, places),
    ...runWords(plan, LongRun),
    shortPartial: `values/runs/short-${plan.inline ? "inline" : "pooled"}`,
    shortLimit: shortLimitConstant(file, value, plan),
    pooledCells: plan.inline ? "pooledCells" : "capacityIn",
    collectionPartial: `values/runs/${plan.discipline}`,
    replacePartial: `values/store/replace-${plan.discipline === "sorted" ? "sorted" : "whole"}`,
    deletePartial: `values/store/delete-${plan.discipline === "list" ? "by-refill" : "each"}`,
    deleteIfPartial: "values/store/delete-if-grouped",
  });
}
