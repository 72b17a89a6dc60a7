import { fitsWord } from "../../../types/column.js";
import { extraIn, type Extra, type ExtraRequest } from "../extra.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";

export interface TreeRequest {
  readonly holdsIds: boolean;
  /** False if the owner drops the tree with its last item. */
  readonly outlivesItems?: boolean;
  /** It has the group `item`, and may have more. */
  readonly table?: Table;
  /** One of those, which `insert` takes. */
  readonly extra?: ExtraRequest | undefined;
}

/** What `keys/tree-fields` and `keys/tree-methods` know. */
export interface TreeContext extends Required<Omit<TreeRequest, "extra">> {
  readonly extra: Extra;
  /** For items that ascend as one integer does: that of the sought item, and that in a slot. */
  readonly integer: false | { readonly sought: string; readonly at: Stored["ordinal"] };
  readonly item: Role;
  readonly items: string;
  readonly slots: Stored;
}

export function treeOf(file: SourceFile, item: Role, request: TreeRequest): TreeContext {
  const { holdsIds, outlivesItems = true, table = tableOf(file, { groups: { item } }) } = request;
  const slots = storedIn(item, table.places["item"]!);
  const ascendsAsInteger =
    item.isOneNumber &&
    item.intrinsics.columns.every(({ storage }) => fitsWord(storage)) &&
    item.compareCells(["a"], ["b"]) === "a - b";
  return {
    integer: ascendsAsInteger && { sought: item.ordinal("item"), at: slots.ordinal },
    item,
    items: `${item.name}s`,
    table,
    slots,
    extra: extraIn(table, request.extra),
    holdsIds,
    outlivesItems,
  };
}

/** Adds a class that is a B+tree of a role's items and nothing more, and gives its name. */
export function addTree(file: SourceFile, item: Role, name: string, request: TreeRequest): string {
  return file.addClass<TreeContext>("keys/tree", name, treeOf(file, item, request));
}
