/** The kind of array behind a column. */
export type Storage =
  | "Int8Array"
  | "Uint8Array"
  | "Int16Array"
  | "Uint16Array"
  | "Int32Array"
  | "Uint32Array"
  | "Float32Array"
  | "Float64Array"
  | "BigInt64Array"
  | "BigUint64Array"
  | "Array";

/** One scalar part of a type. What it holds for one item is a *cell*. */
export interface Column {
  /** The words that name it within its type: `["home", "x"]`. */
  readonly path: readonly string[];
  readonly storage: Storage;
  /** The TypeScript type of a cell. */
  readonly cellType: string;
  /** Its cell stays when the item is removed. */
  readonly outlivesItem?: boolean;
}

/** The bytes of one cell; for a plain array, of one reference. */
export function cellBytes(storage: Storage): number {
  return storage === "Array" ? 8 : globalThis[storage].BYTES_PER_ELEMENT;
}

/** Whether a cell can share an `Int32Array` with other columns. */
export function fitsWord(storage: Storage): boolean {
  return cellBytes(storage) <= 4 && storage !== "Float32Array";
}

/** Code for a cell that holds nothing. */
export function blankCell({ storage }: Column): string {
  if (storage === "Array") return "RELEASED";
  return storage.startsWith("Big") ? "0n" : "0";
}

/** Whether any of a type's columns holds references. */
export function isBoxed({ columns }: { readonly columns: readonly Column[] }): boolean {
  return columns.some(({ storage }) => storage === "Array");
}
