import type { Codec } from "./codec.js";

/** What shared code may ask about a key or value type. */
export interface Traits<T> {
  /** Whether the type can hold `item`. Safe on anything; the other members need a yes. */
  accepts(item: T): boolean;
  /** Throws the class's `TypeError` or `RangeError` unless the type can hold `item`. */
  check(item: T): void;
  /** A copy where the type is compared by content, and otherwise `item` itself. */
  copy(item: T): T;
  equals(a: T, b: T): boolean;
  readonly codec: Codec;
}
