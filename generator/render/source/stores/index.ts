import type { ValuePlan } from "../../../plan/value-plan.js";
import type { SourceFile } from "../source-file.js";
import { addAppended } from "./appended.js";
import { addLinked } from "./linked.js";
import { addNative } from "./native.js";
import { addPacked } from "./packed.js";
import { addLongRun, addRuns } from "./runs.js";
import type { StoreNames, StoreRequest } from "./store.js";

/** Adds the classes of a layout. */
export function addStore(file: SourceFile, plan: ValuePlan, request: StoreRequest): StoreNames {
  const alone = (Store: string): StoreNames => ({ Store, Viewed: Store });
  switch (plan.layout) {
    case "appended":
      return alone(addAppended(file, request));
    case "runs":
      return alone(
        addRuns(file, request, plan, {
          isMain: true,
          about: "The pairs: each key's row, and its values.",
          LongRun: addLongRun(file, request.context.value, plan, request.context),
          Cells: "Cells",
        }),
      );
    case "linked":
      return addLinked(file, request, plan);
    case "native":
      return alone(addNative(file, request, plan));
    case "packed":
      return alone(addPacked(file, request, plan));
  }
}
