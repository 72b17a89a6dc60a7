/** What a spec may not exceed. docs/specs.md states each of them, but for `problems`. */
export const LIMITS = {
  /** Bytes in a file, and characters once its aliases are expanded. */
  bytes: 1024 * 1024,
  /** Tokens of YAML or JSON, leaving out comments and white space. */
  tokens: 100_000,
  /** Structs, tuples and arrays inside one another. */
  depth: 32,
  columns: 256,
  /** Scalars, structs, tuples and arrays in one type, those inside its arrays included. */
  parts: 4096,
  /** Literals in all the unions of one type. */
  literals: 65_536,
  indexes: 32,
  userTypes: 256,
  /** Errors shown for one file. */
  problems: 20,
} as const;

export const TOO_LARGE = "The spec is larger than the limit of 1 MB.";
export const TOO_DEEP = `This is nested deeper than the limit of ${LIMITS.depth} levels.`;
export const TOO_MANY_TOKENS = `The spec has more than the limit of ${LIMITS.tokens} tokens.`;

/** Parsers stop here, before their stack does. The exact limit is applied to the finished type. */
export const PARSER_DEPTH: number = 3 * LIMITS.depth;
