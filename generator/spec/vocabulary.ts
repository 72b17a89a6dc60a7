/** What the reader has to know of a built-in scalar type. Each takes one column and has an order. */
export interface ScalarWord {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Its TypeScript type. A branded type may be declared `as` a scalar with the same primitive. */
  readonly typeText: string;
  /** Equal values can be told apart. */
  readonly spelled?: boolean;
  /** The kind of array that holds it: "Array" for references. */
  readonly storage: string;
  /** It is a string or a byte array, which a buffer can hold although no typed array can. */
  readonly isSequence?: boolean;
}

/** The scalar types that a spec may name. The reader is given them, so that it knows none itself. */
export type Vocabulary = readonly ScalarWord[];
