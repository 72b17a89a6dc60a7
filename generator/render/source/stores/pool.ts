import type { PoolPlan } from "../../../plan/value-plan.js";
import type { SourceFile } from "../source-file.js";
import type { Indexing } from "./indexes.js";
import { birthsOf } from "./live.js";
import { positionsOf, type Positions } from "./positions.js";
import { runsOf, type Runs } from "./runs.js";
import type { StoreContext, StoreRequest } from "./store.js";

const SHOW_KEYS = ["keyCount", "containsKey", "firstValue", "get"];

export function addPool(
  file: SourceFile,
  { context, keyPlan, needs }: StoreRequest,
  plan: PoolPlan,
  indexing: Indexing | false,
): string {
  const { key, value, live, isList } = context;
  // The indexes hold ids, and are filled anew when those change.
  const renumbering = indexing && keyPlan.removable ? "this.size >> 3" : undefined;
  const runs = runsOf(file, {
    value,
    plan,
    keys: { key, plan: keyPlan, words: [], payload: birthsOf(live), renumbering },
    extra: live && live.mark ? { role: live.mark, source: "this.version" } : undefined,
    showsKeys:
      needs.has("order") || indexing !== false || SHOW_KEYS.some((name) => file.context.has[name]),
    loses: needs.has("removal") || needs.has("clearing"),
  });
  return file.addClass<StoreContext & Runs & Positions>("values/pooled", "PairStore", {
    ...context,
    ...runs,
    ...positionsOf(file, context, {
      index: runs,
      columns: runs,
      isTable: runs.isTable,
      steps: !isList,
      indexing,
      renumbering,
    }),
  });
}
