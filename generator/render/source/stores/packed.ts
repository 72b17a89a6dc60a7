import type { PackedPlan } from "../../../plan/value-plan.js";
import { addKeyIndex } from "../key-index.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { tableOf } from "../table.js";
import { genericsOf, shortLimitConstant, type StoreRequest } from "./store.js";

export function addPacked(file: SourceFile, request: StoreRequest, plan: PackedPlan): string {
  const { key, value } = request;
  const index = addKeyIndex(file, { key, plan: request.keyPlan, words: ["END"] });
  const pool = tableOf(file, { groups: { value } });
  const places = pool.places["value"]!;
  return file.addClass("values/packed", request.Class, {
    ...request.context,
    ...index,
    value,
    generics: genericsOf(key, value),
    pool,
    values: storedIn(value, places),
    shortLimit: shortLimitConstant(file, value, plan),
    distinct: plan.discipline !== "list",
    hashesLongRuns: plan.discipline === "set",
    collectionPartial: `values/packed/${plan.discipline}`,
  });
}
