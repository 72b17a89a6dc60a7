import type { LoadUserModule } from "./samples/index.js";
import type { Effort } from "./script/effort.js";

/** The generated code to test, and how. */
export interface Target {
  /** The module with the class and, for `api: full`, the utilities. */
  readonly library: object;
  readonly loadUserModule: LoadUserModule;
  readonly seed: number;
  readonly effort: Effort;
}
