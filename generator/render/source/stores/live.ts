import { only } from "../../../types/type.js";
import { roleOf, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";

/** What the templates of a store with `iteration: live` know. */
export interface Live {
  /** The column that tells when each key came. */
  readonly birth: Role;
  /** The column of marks, unless the values are sorted and so serve as their own. */
  readonly mark: Role | false;
  /** The type of a value's mark, and of what tells a key's place in the order. */
  readonly Mark: string;
  readonly Place: string;
  /** A value can come between two others, so the marks are not plain numbers. */
  readonly inserts: boolean;
}

interface Orders extends Pick<Live, "inserts"> {
  readonly key: Role;
  readonly value: Role;
  readonly sortedKeys: boolean;
  readonly sortedValues: boolean;
}

export function liveOf(file: SourceFile, orders: Orders): Live {
  const { key, value, sortedKeys, sortedValues, inserts } = orders;
  const number = roleOf(file, "mark", { kind: "scalar", name: "number" });
  const plain = { ...number.intrinsics, encode: (mark: string) => [mark], decode: only };
  const columns = [{ path: [], storage: "Array", cellType: "Mark", outlivesItem: true }] as const;
  const mark = inserts
    ? { ...number, type: "Mark", intrinsics: { ...plain, columns } }
    : { ...number, intrinsics: plain };
  return {
    birth: number,
    mark: !sortedValues && mark,
    Mark: sortedValues ? value.type : mark.type,
    Place: sortedKeys ? key.type : "number",
    inserts,
  };
}

/** More columns for the rows of the keys. */
export function birthsOf(live: Live | false): Readonly<Record<string, Role>> {
  return live ? { birth: live.birth } : {};
}
