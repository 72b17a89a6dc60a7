import type { Role } from "../role.js";
import { genericsOf } from "../stores/store.js";

/** What a kind's templates know of its factories' last argument. */
export interface ComparatorCode {
  /** Its type, if there is one. */
  readonly comparators: string | false;
  /** Pieces of code, which are empty if there is none. */
  readonly more: Readonly<Record<"first" | "parameter" | "argument" | "comparator", string>>;
}

export function comparatorCode(className: string, ...roles: readonly Role[]): ComparatorCode {
  const comparing = roles.filter((role) => role.byComparator);
  if (comparing.length === 0)
    return { comparators: false, more: { first: "", parameter: "", argument: "", comparator: "" } };
  const comparators = `${className}Comparators${genericsOf(...comparing)}`;
  const first = `comparators: ${comparators}`;
  const comparator = 'comparatorOf(NAME, comparators, "compareKeys")';
  return {
    comparators,
    more: { first, parameter: `, ${first}`, argument: ", comparators", comparator },
  };
}
