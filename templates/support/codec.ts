/**
 * How one type is printed, hashed, and taken to JSON and back. It is untyped so that codecs nest
 * freely: but for `fromJSON`, each member must be given an item that the type accepts.
 */
export interface Codec {
  print(item: unknown): string;
  /** Unseeded, and the same for equal items. */
  hashCode(item: unknown): number;
  /** A key for a native `Map`. Equal items have the same one, and others seldom do. */
  fingerprint(item: unknown): string | number;
  toJSON(item: unknown): unknown;
  /** Throws a `TypeError` for JSON of the wrong form. The class still has to check the result. */
  fromJSON(json: unknown): unknown;
}
