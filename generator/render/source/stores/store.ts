import type { KeyPlan } from "../../../plan/key-plan.js";
import type { Need } from "../../../spec/members/index.js";
import { constantCase, generics } from "../../../types/code.js";
import type { ColumnIo } from "../column-io.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import type { Live } from "./live.js";

/** What the template of any multimap's store knows. */
export interface StoreContext {
  readonly key: Role;
  readonly value: Role;
  readonly generics: string;
  readonly live: Live | false;
  /** Pairs can come or go once it is built. */
  readonly changes: boolean;
  /** Its keys or its values have them. */
  readonly hasStandIns: boolean;
  readonly isList: boolean;
  readonly sortedValues: boolean;
  readonly sortedKeys: boolean;
  /** It keeps the pairs in order of arrival. */
  readonly linked: boolean;
  /** The type of its constructor's argument, if it has one. */
  readonly comparators: string | false;
  /** Each pair keeps its own spelling of the key, which these pass on. */
  readonly spelling: { readonly parameter: string; readonly argument: string };
  readonly implements: string;
  readonly shape: string;
  readonly keyColumn: ColumnIo;
  readonly valueColumn: ColumnIo;
  readonly SpanVisitor: string;
  /** What a store copies values into. */
  readonly Target: string;
  /** What `group` gives is a `Set`, and else an array; and its type. */
  readonly givesSets: boolean;
  readonly userGroup: string;
  /** A walk that is an iterator has to notice changes. */
  readonly walksFailFast: boolean;
}

/** What every store is made from. */
export interface StoreRequest {
  readonly keyPlan: KeyPlan;
  readonly needs: ReadonlySet<Need>;
  readonly context: StoreContext;
}

/**
 * How the members in `values/members` speak of a key in a layout. The methods that they call are
 * declared in `templates/values/store.ts`.
 */
export interface Idioms {
  /** The variable that holds what the store knows a key by, and the statement that finds that. */
  readonly id: string;
  readonly find: string;
  readonly isAbsent: string;
  readonly isPresent: string;
  readonly hasKey: string;
  /** What `spanAt` takes, and what the methods that remove take. */
  readonly idOrNone: string;
  readonly handle: string;
  /** The heads of loops over the keys, and the key inside one. The last opens its block too. */
  readonly eachId: string;
  readonly eachKey: string;
  readonly eachKeyWhileRemoving: string;
  readonly keyOfId: string;
  /** The head of a loop that is live if the class is. */
  readonly eachKeyInWalk: string;
  /** The key's values as `group` gives them, and whether that is the store's own array or `Set`. */
  readonly groupOfId: string;
  readonly lendsGroups: boolean;
  /** That is the variable `group` itself. */
  readonly lendsAsItIs: boolean;
  /** `groups` is the iterator of the `Map`, with a check for changes. */
  readonly wrapsEntries: boolean;
  /** A statement that runs the given one if the type cannot hold `value`, or if there is no pair. */
  readonly unlessValue: (statement: string) => string;
  readonly unlessEmpty: (statement: string) => string;
  /** The method that gives a key's span. */
  readonly spanAt: string;
  /** The values of every key lie side by side, and `copyAt` takes an absent key too. */
  readonly copiesCells: boolean;
  /** The group of a key that has gone is a plain array, which the user can have. */
  readonly givesGroup: boolean;
  /** Code for whether an index has `value`, if one is by the value alone. */
  readonly hasIndexedValue: string | false;
  readonly failsFast: boolean;
}

export function genericsOf(...roles: readonly Role[]): string {
  return generics(...roles.map((role) => role.intrinsics.parameters));
}

/** Declares the most values in a short run, and gives the constant's name. */
export function shortLimitConstant(
  file: SourceFile,
  value: Role,
  plan: { shortLimit: number },
): string {
  const name = file.member(constantCase(["most short", `${value.name}s`]));
  file.scope.declare(`const ${name} = ${plan.shortLimit};`);
  return name;
}
