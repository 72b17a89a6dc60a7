import { roleOf, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { NO_CODE } from "../templates.js";

/** What the templates of a store with `iteration: live` know. */
export interface Live {
  /** The column that tells when each key came. */
  readonly birth: Role;
  /** The column of marks, unless the values are sorted and so serve as their own. */
  readonly mark: Role | false;
  /** The type of a value's mark, and of what tells a key's place in the order. */
  readonly Mark: string;
  readonly Place: string;
}

interface Orders {
  readonly key: Role;
  readonly value: Role;
  readonly sortedKeys: boolean;
  readonly sortedValues: boolean;
  /** A value can come between two others. */
  readonly inserts: boolean;
}

export function liveOf(file: SourceFile, orders: Orders): Live {
  const { key, value, sortedKeys, sortedValues, inserts } = orders;
  const number = roleOf(file, "mark", { kind: "scalar", name: "number" });
  const columns = [{ path: [], storage: "Array", cellType: "Mark", outlivesItem: true }] as const;
  const boxed = { ...number, intrinsics: { ...number.intrinsics, columns } };
  return {
    birth: number,
    mark: !sortedValues && (inserts ? boxed : number),
    Mark: sortedValues ? value.type : inserts ? "Mark" : "number",
    Place: sortedKeys ? key.type : "number",
  };
}

/** How a store keeps its marks up. Each gives no code where there are none. */
export interface Marking {
  readonly live: Live | false;
  readonly hasMarks: boolean;
  /** More groups for the table of keys, and for a table of values. */
  readonly births: Readonly<Record<string, Role>>;
  readonly marks: Readonly<Record<string, Role>>;
  /** Statements for a key that has just got the id `id`, and for a value at an index. */
  readonly markKey: string;
  readonly markValue: (at: string, mark: string) => string;
  /** One more parameter of a long run's `append`, and an argument for it. */
  readonly markParameter: string;
  readonly markArgument: (mark: string) => string;
}

export function markingOf(live: Live | false): Marking {
  const mark = live && live.mark;
  return {
    live,
    hasMarks: mark !== false,
    births: live ? { birth: live.birth } : {},
    marks: mark ? { mark } : {},
    markKey: live ? "this.births[id] = this.version;" : NO_CODE,
    markValue: (at, code) => (mark ? `this.marks[${at}] = ${code};` : NO_CODE),
    markParameter: live && mark ? `, mark: ${live.Mark}` : "",
    markArgument: (code) => (mark ? `, ${code}` : ""),
  };
}
