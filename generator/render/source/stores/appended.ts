import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import type { SourceFile } from "../source-file.js";
import { poolOf, type Pool } from "./pool.js";
import { accessTo, type AccessContext, type StoreContext, type StoreRequest } from "./store.js";

export function addAppended(file: SourceFile, { Class, context, keyPlan }: StoreRequest): string {
  const pool = poolOf(file, context.value);
  return file.addClass<StoreContext & KeyIndex & Pool & AccessContext>("values/appended", Class, {
    ...context,
    ...addKeyIndex(file, {
      key: context.key,
      plan: keyPlan,
      words: ["COUNT", "START"],
      keyColumn: context.keyColumn,
    }),
    ...pool,
    ...accessTo(context, pool.columns, true),
  });
}
