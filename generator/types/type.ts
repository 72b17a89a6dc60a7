import type { Direction, FieldOrder } from "../spec/spec.js";
import { quote } from "./code.js";
import type { Column, Storage } from "./column.js";
import type { Hasher } from "./hasher.js";
import type { Scope } from "./scope.js";

/** Code for one cell of each of a type's columns. */
export type Cells = readonly string[];

export type Sorting = Direction & { readonly fields?: readonly FieldOrder[] };

/**
 * A type is columns and intrinsics. Each intrinsic maps code to code: an *item* is a value as the
 * user knows it, and *cells* are what the columns hold for it.
 */
export interface Type {
  /** Its TypeScript type. */
  readonly text: string;
  /** The class's type parameters that `text` names. */
  readonly parameters: readonly string[];
  readonly columns: readonly Column[];
  /** Its fields or items, where orders and indexes may name them. */
  readonly parts?: readonly Part[];
  /** How it appears in `fromColumns` and its kin, if not as a plain array of items. */
  readonly columnar?: Storage | Composite;
  /** An item can change after the call that it was passed to, so cells do not depend on it. */
  readonly copied: boolean;
  /** Equal items can be told apart, so it matters which of them is kept. */
  readonly spelled: boolean;
  /** It holds objects that travel as stand-ins, with the fields that they were filed under. */
  readonly standsIn?: boolean | undefined;
  /** `Map` tells items apart exactly as this type does, and should do the hashing. */
  readonly native: boolean;
  /** Its items are strings, of which short ones are quicker to hash than to look up in a `Map`. */
  readonly isText?: boolean;
  /** An item that is kept as it is may be NaN, which `indexOf` does not find. */
  readonly holdsNaN?: boolean | undefined;
  /** Its one column holds the integers from 0 up to this. */
  readonly cardinality?: number;

  /** True if the type can hold `item`, which may be anything. */
  test(item: string): string;
  /** Statements that throw the reason if `test` fails. */
  refuse(item: string, path: Path): string[];
  /** With `keep`, the cells share nothing with the item and may be stored. */
  encode(item: string, keep: boolean): Cells;
  /** With `outward`, the item may go to the user. Otherwise it is only for storing or finding. */
  decode(cells: Cells, outward: boolean): string;
  /** A copy of an item, to be stored inside a cell or to go to the user. */
  copy(item: string, outward: boolean): string;
  equals(a: Cells, b: Cells): string;
  compare(a: Cells, b: Cells, sorting: Sorting): string;
  hash(cells: Cells, hasher: Hasher): void;
  /** Code for its `Codec`, which the support code prints it with. */
  codec(): string;
  /** Code for how a message writes a valid item, if the helper `show` would say too little. */
  readonly show?: ((item: string) => string) | undefined;
  /** For an optional field: true unless the cells hold `undefined`. */
  isDefined?(cells: Cells): string;
}

export interface Part {
  readonly name: string;
  readonly type: Type;
  read(item: string): string;
}

/** A type with one column per part. */
export interface Composite {
  readonly positional: boolean;
  /** Code for an item from code for each part. */
  assemble(parts: readonly string[]): string;
}

/** Where a type stands: in which file, and by which words its helpers are named. */
export interface Site {
  readonly scope: Scope;
  readonly words: readonly string[];
  /** An item that may be anything is kept as it is, as in an array. Otherwise -0 becomes 0, as in a `Set`. */
  readonly keepsZero?: boolean;
}

export function within(site: Site, word: string): Site {
  return { scope: site.scope, words: [...site.words, word] };
}

/** How a message names an item: what a variable holds at run time, if any, and then some text. */
export interface Path {
  readonly variable?: string;
  readonly text: string;
}

export function pathCode({ variable, text }: Path): string {
  if (variable === undefined) return quote(text);
  return text === "" ? variable : `${variable} + ${quote(text)}`;
}

/** A statement that throws an error of class `kind` unless `condition` holds. */
export function demand(
  condition: string,
  kind: "TypeError" | "RangeError",
  { item, path, expected }: { item: string; path: Path; expected: string },
): string {
  const message = `mismatch(NAME, ${pathCode(path)}, ${quote(expected)}, ${item})`;
  return `if (${negate(condition)}) throw new ${kind}(${message});`;
}

/** The opposite of a condition, written as a person would where it is simple. */
export function negate(condition: string): string {
  const terms = condition.split(" && ");
  const isComparison = (term: string): boolean => {
    const sides = term.split(/ [!=]== /);
    return sides.length === 2 && sides.every(isBalanced);
  };
  // A quoted field name may hold anything, operators too.
  const isPlain = !/\|\||\["|ownField/.test(condition);
  if (isPlain && terms.every(isComparison)) {
    const flip = (operator: string): string => (operator === " === " ? " !== " : " === ");
    return terms.map((term) => term.replace(/ [!=]== /, flip)).join(" || ");
  }
  if (/^[\w\u200d]+\([\w.[\]]*\)$/.test(condition)) return `!${condition}`;
  return /^![\w.]+\([^&|]*\)$/.test(condition) ? condition.slice(1) : `!(${condition})`;
}

function isBalanced(code: string): boolean {
  return code.split("(").length === code.split(")").length;
}

/** The part of a template literal that names a valid item in a message. */
export function shown({ parts, show }: Type, item: string): string {
  if (parts) return `(${parts.map((part) => shown(part.type, part.read(item))).join(", ")})`;
  return `\${${show?.(item) ?? `show(${item})`}}`;
}

/** The only cell of a type with one column. */
export function only(cells: Cells): string {
  return cells[0]!;
}

/** The two operands of a comparison, swapped if it descends. */
export function directed(a: Cells, b: Cells, { descending }: Direction): [string, string] {
  return descending ? [only(b), only(a)] : [only(a), only(b)];
}

/** Whether the arrays that store a type are just what a user gets as its columns. */
export function isStoredAsGiven(type: Type): boolean {
  const { parts, columnar, columns } = type;
  if (parts && typeof columnar === "object") {
    const ofParts = parts.flatMap((part) => part.type.columns);
    return ofParts.length === columns.length && parts.every((part) => isStoredAsGiven(part.type));
  }
  const isAsGiven = columns.length === 1 && columns[0]!.storage === (columnar ?? "Array");
  return isAsGiven && (columnar !== undefined || type.decode(["cell"], true) === "cell");
}
