import { MAX_FEW_PAIRS } from "../../../plan/value-plan.js";
import { only } from "../../../types/type.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { idiomsOfIds } from "./positions.js";
import type { Idioms, StoreContext } from "./store.js";

interface FewContext extends StoreContext, Omit<Idioms, "spanAt"> {
  readonly Store: string;
  readonly mostFew: number;
  /** The type of a cell of either a key or a value. */
  readonly Item: string;
  readonly emptyItems: string;
  /** It has a `forEachValue` of its own. */
  readonly walks: boolean;
  readonly keyCell: (key: string) => string;
  readonly valueCell: (value: string) => string;
  readonly keyAt: (items: string, at: string) => string;
  readonly valueAt: (items: string, at: string) => string;
  /** Compare an item with a cell of the local `items`. */
  readonly keyIs: (key: string, at: string) => string;
  readonly valueIs: (value: string, at: string) => string;
  readonly sameKeys: (a: string, b: string) => string;
}

/** How the public class reaches its pairs. */
export interface Forms {
  /** The class of the small form, if there is one. */
  readonly Few: string | false;
  /** Whichever form holds the pairs. */
  readonly either: string;
  /** Statements that make a call which both forms take, such as `count(key)`. */
  readonly returnEither: (call: string) => string;
  readonly callEither: (call: string) => string;
}

export const STORE_ONLY: Forms = {
  Few: false,
  either: "this.store",
  returnEither: (call) => `return this.store.${call};`,
  callEither: (call) => `this.store.${call};`,
};

const PRIMITIVES = ["string", "number", "bigint"];

export function addFew(file: SourceFile, context: StoreContext, Store: string): Forms {
  const { key, value } = context;
  const types = [...new Set([key, value].map(cellTypeOf))];
  const cell = (role: Role, items: string, at: string): string =>
    types.length === 1 ? `${items}[${at}]!` : `(${items}[${at}] as ${cellTypeOf(role)})`;
  const load = (role: Role) => (items: string, at: string) =>
    role.intrinsics.decode([cell(role, items, at)], true);
  const equals = (role: Role) => (item: string, at: string) =>
    role.intrinsics.equals(role.intrinsics.encode(item, false), [cell(role, "items", at)]);
  const walks = file.context.has["forEachValue"] === true && !context.live;
  const Few = file.addClass<FewContext>("values/few", "FewPairs", {
    ...context,
    ...idiomsOfIds(context),
    Store,
    mostFew: MAX_FEW_PAIRS,
    Item: types.includes("unknown") ? "unknown" : types.map((type) => `(${type})`).join(" | "),
    emptyItems: types.every((type) => PRIMITIVES.includes(type)) ? "[]" : "untracked([])",
    walks,
    keyCell: (item) => storedCell(key, item),
    valueCell: (item) => storedCell(value, item),
    keyAt: load(key),
    valueAt: load(value),
    keyIs: equals(key),
    valueIs: equals(value),
    sameKeys: (a, b) => key.intrinsics.equals([cell(key, "items", a)], [cell(key, "items", b)]),
  });
  return {
    Few,
    either: "(this.few.store ?? this.few)",
    // Each form has a call of its own, so that the engine inlines only the one that is in use.
    returnEither: (call) =>
      `const { few } = this;\nreturn few.store ? few.store.${call} : few.${call};`,
    callEither: (call) =>
      `const { few } = this;\nif (few.store) few.store.${call};\nelse few.${call};`,
  };
}

function cellTypeOf({ intrinsics }: Role): string {
  return intrinsics.columns[0]!.cellType;
}

/** A typed array of integers would turn -0 into 0, and a plain one does not. */
function storedCell({ intrinsics: type }: Role, item: string): string {
  const cell = only(type.encode(item, true));
  return cell === item && /^(Int|Uint)/.test(type.columns[0]!.storage) ? `${cell} + 0` : cell;
}
