import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import type { SourceFile } from "../source-file.js";
import { describeIndexes, membersOf, type IndexMembers } from "./index-parts.js";
import { addIndexes } from "./indexes.js";
import { addLinked } from "./linked.js";
import { addNative } from "./native.js";
import { addPacked } from "./packed.js";
import { addPool } from "./pool.js";
import type { StoreRequest } from "./store.js";

/** Adds the store's class, and those that it needs. */
export function addStore(
  file: SourceFile,
  plan: MultimapPlan,
  request: StoreRequest,
): { Store: string; indexes: readonly IndexMembers[] } {
  const { spec, values } = plan;
  const described = describeIndexes(file, spec, request.context);
  if (values.layout === "native") {
    const Store = addNative(file, request, values, described.length > 0);
    return {
      Store,
      indexes: described.map((index) => membersOf(index, undefined, request.context)),
    };
  }
  const indexing = described.length > 0 && addIndexes(file, plan, request.context, described);
  const indexes = indexing
    ? indexing.indexes.map((index) => membersOf(index, index.field, request.context))
    : [];
  switch (values.layout) {
    case "pool":
      return { Store: addPool(file, request, values, indexing), indexes };
    case "linked":
      return { Store: addLinked(file, request, indexing), indexes };
    case "packed":
      return { Store: addPacked(file, request, values, indexing), indexes };
  }
}
