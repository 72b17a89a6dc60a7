/** What the cases call directly on a generated filter. */
export interface Filter {
  readonly bitSize: number;
  readonly hashCount: number;
  put(element: unknown): boolean;
  putAll(other: unknown): boolean;
  mightContain(element: unknown): boolean;
  isCompatible(other: unknown): boolean;
  equals(other: unknown): boolean;
  expectedFpp(): number;
  approximateElementCount(): number;
  toBuffer(): ArrayBuffer;
  clone(): Filter;
}

export interface FilterClass {
  new (expectedInsertions?: unknown, falsePositiveRate?: unknown): Filter;
  fromBuffer(buffer: unknown): Filter;
}

/** The bytes of a buffer that hold the filter's bits. */
export function bitsOf(filter: Filter): Uint8Array {
  return new Uint8Array(filter.toBuffer(), 56, filter.bitSize / 8);
}
