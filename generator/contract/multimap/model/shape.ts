import type { MultimapSpec } from "../../../spec/spec.js";
import type { Domain } from "../../script/item.js";
import type { Rules } from "./table.js";

/** What the model needs of a class's spec. */
export interface Shape extends Rules, Pick<MultimapSpec, "mutability" | "indexes"> {
  readonly keys: Domain;
  readonly values: Domain;
  /** Whether `group` gives a `Set`. */
  readonly givesSets?: boolean;
  /** Undefined for an inverse, which has them all. */
  readonly members?: readonly string[];
}
