import type { PackedPlan } from "../../../plan/value-plan.js";
import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import type { SourceFile } from "../source-file.js";
import { poolOf, type Pool } from "./pool.js";
import {
  accessTo,
  shortLimitConstant,
  type AccessContext,
  type StoreContext,
  type StoreRequest,
} from "./store.js";

interface PackedContext extends StoreContext, KeyIndex, Pool, AccessContext {
  readonly shortLimit: string;
  readonly hashesLongRuns: boolean;
}

export function addPacked(
  file: SourceFile,
  { Class, context, keyPlan }: StoreRequest,
  plan: PackedPlan,
): string {
  const opens = file.context.has["fromBuffer"]!;
  const pool = poolOf(file, context.value, { opens });
  return file.addClass<PackedContext>("values/packed", Class, {
    ...context,
    ...addKeyIndex(file, { key: context.key, plan: keyPlan, words: ["END"], opens }),
    ...pool,
    values: pool.pooled,
    ...accessTo(context, pool.columns, false),
    shortLimit: shortLimitConstant(file, context.value, plan),
    hashesLongRuns: plan.discipline === "set",
  });
}
