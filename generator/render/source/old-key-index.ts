import { keepsHash, type KeyOrder, type KeyPlan, type Lookup } from "../../plan/key-plan.js";
import { camelCase, capitalize, generics } from "../../types/code.js";
import { addTree as addNewTree, type TreeRequest } from "./keys/tree.js";
import { boxOf, type Box } from "./box.js";
import type { ColumnIo } from "./column-io.js";
import type { Role } from "./role.js";
import type { SourceFile } from "./source-file.js";
import { storedIn, type Stored } from "./stored.js";
import { tableOf, type Table } from "./table.js";

/** A class that adds to the one before it: its template, and the end of its name. */
type Layer = readonly [template: string, suffix: string];

const LOOKUPS: Record<Lookup, readonly Layer[]> = {
  direct: [["old-keys/direct", "Index"]],
  native: [["old-keys/native", "Index"]],
  text: [["old-keys/text", "Index"]],
  close: [["old-keys/close", "Index"]],
  placed: [],
  hash: [["old-keys/hash", "Index"]],
  search: [],
};

/** Whether a look-up holds ids that a rebuild does not work out anew, and so has `renumber`. */
const KEEPS_IDS: Record<Lookup, boolean> = {
  direct: false,
  native: true,
  text: false,
  close: false,
  placed: false,
  hash: false,
  search: false,
};

const ORDERS: Record<KeyOrder, readonly Layer[]> = {
  arrival: [],
  tree: [["old-keys/tree-order", "Order"]],
  ranked: [["old-keys/ranked", "Order"]],
};

export interface KeyIndexRequest {
  readonly key: Role;
  readonly plan: KeyPlan;
  /** What the names of its classes and constants start with, if not the role's name. */
  readonly prefix?: string;
  /** The owner's words in each row. If keys are removable, the first is above 0 but in a hole. */
  readonly words: readonly string[];
  /** More columns for the owner, by the word that names them. */
  readonly payload?: Readonly<Record<string, Role>>;
  /** The owner has `firstKey` and `nextKey` of its own. */
  readonly ordersKeys?: boolean;
  /** The owner leaves `nextKeyCapacity` as it is. */
  readonly growsPlainly?: boolean;
  /** The keys as a column, for an index that can load one. */
  readonly keyColumn?: ColumnIo;
  /** The keys may come from a buffer. */
  readonly opens?: boolean;
}

/** What the template of a class that extends a key index needs to know. */
export interface KeyIndex {
  readonly Base: string;
  readonly key: Role;
  readonly keys: Stored;
  readonly table: Table;
  /** The constant that gives the words in a row. */
  readonly ROW: string;
  readonly used: string;
  readonly removable: boolean;
}

/** What the templates in `keys` know. */
interface KeyContext {
  readonly key: Role;
  readonly keys: Stored;
  readonly table: Table;
  readonly box: Box | false;
  readonly keyColumn: ColumnIo | undefined;
  readonly Items: string;
  readonly Tree: string;
  readonly generics: string;
  readonly mutable: boolean;
  readonly removable: boolean;
  readonly recycled: boolean;
  readonly leavesHoles: boolean;
  readonly keepsHash: boolean;
  /** It has a native Map beside its slots. */
  readonly keepsMap: boolean;
  readonly inArrivalOrder: boolean;
  readonly ranked: boolean;
  readonly renumbers: boolean;
  readonly liveWord: string | undefined;
  readonly linkWord: string | undefined;
  /** The field that counts the ids given out. */
  readonly used: string;
  readonly nextCapacity: string;
  readonly seed: string;
  readonly opens: boolean;
  readonly isText: boolean;
}

function rowsTemplate({ lookup, recycled, removable }: KeyPlan): string {
  if (lookup === "placed") return "old-keys/placed";
  if (recycled) return "old-keys/rows-recycled";
  return removable ? "old-keys/rows-with-holes" : "keys/rows";
}

/** Adds the classes that turn a key into a dense id. */
export function addKeyIndex(file: SourceFile, request: KeyIndexRequest): KeyIndex {
  const { key, plan, words, payload = {}, prefix = key.name, opens = false } = request;
  const Prefix = capitalize(camelCase([prefix]));
  const hashWord = keepsHash(key.intrinsics, plan) ? ["HASH"] : [];
  const table = tableOf(file, {
    groups: { key, ...payload },
    rows: { name: "rows", prefix, words: [...words, ...hashWord] },
    opens,
  });
  const keys = storedIn(key, table.places["key"]!);
  const isPlaced = plan.lookup === "placed";
  const context: KeyContext = {
    key,
    keys,
    table,
    Items: `${capitalize(key.name)}s`,
    generics: generics(
      ...[key, ...Object.values(payload)].map((role) => role.intrinsics.parameters),
    ),
    mutable: plan.mutable,
    removable: plan.removable,
    recycled: plan.recycled === true,
    leavesHoles: plan.removable && plan.recycled !== true,
    keepsHash: hashWord.length > 0,
    keepsMap: plan.lookup === "text",
    liveWord: words[0],
    linkWord: words[1],
    used: isPlaced ? "keyCapacity" : plan.removable ? "keysUsed" : "keyCount",
    keyColumn: request.keyColumn,
    box: (isPlaced || plan.lookup === "close") && boxOf(file, key, keys),
    nextCapacity: request.growsPlainly
      ? "capacityAfter(NAME, this.keyCount)"
      : "this.nextKeyCapacity()",
    seed: plan.mutable ? "SEED" : "this.seed",
    opens,
    isText: key.intrinsics.isText === true,
    inArrivalOrder: plan.order !== "tree" && request.ordersKeys !== true,
    ranked: plan.order === "ranked",
    renumbers: KEEPS_IDS[plan.lookup],
    Tree:
      plan.order === "tree" ? addTree(file, key, { name: `${Prefix}Tree`, holdsIds: true }) : "",
  };
  let Base = "";
  for (const [template, suffix] of [
    [rowsTemplate(plan), "Rows"],
    ...LOOKUPS[plan.lookup],
    ...ORDERS[plan.order],
  ] as const) {
    Base = file.addClass<KeyContext & { Base: string }>(template, Prefix + suffix, {
      ...context,
      Base,
    });
  }
  return {
    Base,
    key,
    keys,
    table,
    ROW: table.stride,
    used: context.used,
    removable: plan.removable,
  };
}

export function addTree(
  file: SourceFile,
  item: Role,
  request: TreeRequest & { name: string },
): string {
  return addNewTree(file, item, request.name, request);
}
