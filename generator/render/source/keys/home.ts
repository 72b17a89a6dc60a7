import type { Home } from "../../../plan/key-plan.js";
import { camelCase } from "../../../types/code.js";
import { isBoxed } from "../../../types/column.js";
import { Hasher } from "../../../types/hasher.js";
import { claimIn } from "../../../types/scope.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { cellAt, type Place } from "../table.js";
import { lines } from "../templates.js";

/** The field that says how far apart the lines, or the planes, of close keys lie. */
interface Stride {
  readonly name: string;
  /** Locals for the bounds of the cell that runs along it, and that cell of the key `id`. */
  readonly low: string;
  readonly high: string;
  readonly cell: string;
}

/**
 * Code that finds a key's home. An unboxed key is taken apart, and its cells are passed on, so that
 * the engine need never make the key's object.
 */
export interface HomeCode {
  readonly isOrdinal: boolean;
  readonly mayLieClose: boolean;
  readonly strides: readonly Stride[];
  /** The product of the locals that have their names. */
  readonly volume: string;
  /** A key as parameters, and as arguments from those, from an item, or from a row. */
  readonly parameters: string;
  readonly names: string;
  readonly cells: readonly string[];
  readonly of: (key: string) => string;
  readonly at: (id: string) => string;
  readonly atLocal: (id: string) => string;
  /** From an item, to be stored. */
  readonly kept: (key: string) => string;
  /** Statements that put a key's cells in locals, and that store those. */
  readonly open: (key: string) => string;
  readonly store: (id: string) => string;
  readonly storeLocal: (id: string) => string;
  readonly equals: (id: string) => string;
  /** These two read the rows from locals. */
  readonly equalsLocal: (id: string) => string;
  readonly differs: (id: string) => string;
  /** The number whose low bits place a close key. */
  readonly word: string;
  /** Statements that leave a hash with good high bits in a new variable, `hash`. */
  readonly spread: string;
  /** Statements that return the row of a table to which such a hash leads. */
  readonly returnRow: string;
  /** Statements that leave there, or return, one whose low bits are good too. */
  readonly finished: string;
  readonly returnHash: (seed: string) => string;
  /** The strings among the cells of the key `id` whose hashes come from `hashOfText`. */
  readonly texts: (id: string) => readonly string[];
}

interface HomeRequest {
  readonly home: Home;
  readonly takesApart: boolean;
  /** The class has `hashOfText`. */
  readonly notesTexts?: boolean;
  /** The name of a key that is not taken apart. */
  readonly whole?: string;
}

const STRIDES = ["width", "height"];

export function homeCode(
  file: SourceFile,
  key: Role,
  places: readonly Place[],
  { home, takesApart, notesTexts = false, whole = "key" }: HomeRequest,
): HomeCode {
  const type = key.intrinsics;
  const keys = storedIn(key, places);
  const isApart = takesApart && !isBoxed(type) && type.encode("key", true).join() !== "key";
  const names = isApart ? cellNames(file, key) : [whole];
  const cells = isApart ? names : type.encode(whole, false);
  const strides = (home === "close" ? cells.slice(1) : []).map((_, side): Stride => {
    const bound = (word: string): string =>
      camelCase([word, cells.length > 2 ? STRIDES[side]! : ""]);
    const cell = keys.cells("id")[side]!;
    return { name: STRIDES[side]!, low: bound("low"), high: bound("high"), cell };
  });
  const hasher = (hashed = cells): Hasher => {
    const result = new Hasher("", notesTexts ? [] : undefined);
    type.hash(hashed, result);
    return result;
  };
  const textInBuffer = type.isText === true && places[0]!.field.inBuffer;
  const equals = (id: string): string =>
    textInBuffer
      ? `(this.${textInBuffer}?.isText(${id}, key) ?? key === ${cellAt(places[0]!, id, "this.")})`
      : `(${type.equals(cells, keys.cells(id))})`;
  const argumentsAt = (owner: string, id: string): string => {
    const stored = storedIn(key, places, owner);
    return isApart ? stored.cells(id).join(", ") : stored.peek(id);
  };
  const localCells = (id: string): readonly string[] =>
    storedIn(key, places, "")
      .cells(id)
      .map((cell) => (home === "hash" ? cell : cell.replace(/!$/, "")));
  const store = (id: string, owner: string): string =>
    lines(names.map((name, i) => `${cellAt(places[i]!, id, owner)} = ${name};`));
  return {
    isOrdinal: home === "ordinal",
    mayLieClose: home === "close",
    strides,
    volume: strides.map(({ name }) => name).join(" * "),
    parameters: isApart
      ? names.map((name, i) => `${name}: ${type.columns[i]!.cellType}`).join(", ")
      : `${whole}: ${key.type}`,
    names: names.join(", "),
    cells,
    of: (item) => (isApart ? type.encode(item, false).join(", ") : item),
    at: (id) => argumentsAt("this.", id),
    atLocal: (id) => argumentsAt("", id),
    kept: (item) => (isApart ? type.encode(item, true).join(", ") : item),
    open(item) {
      const given = isApart ? type.encode(item, true) : [];
      return isApart && given.every((cell, i) => cell === `${item}.${names[i]!}`)
        ? `const { ${names.join(", ")} } = ${item};`
        : lines(given.map((cell, i) => `const ${names[i]!} = ${cell};`));
    },
    store: (id) => store(id, "this."),
    storeLocal: (id) => store(id, ""),
    equals,
    equalsLocal: (id) => type.equals(cells, localCells(id)),
    differs: (id) => cells.map((cell, i) => `${cell} !== ${localCells(id)[i]!}`).join(" || "),
    word: cells.reduceRight(
      (outer, cell, side) => `${cell} + Math.imul(${outer}, this.${STRIDES[side]!})`,
    ),
    spread: hasher().finished("SEED", (hash) => `mix(${hash}, 0)`),
    returnRow: hasher().returned("SEED", (hash) => `(mix(${hash}, 0) >>> 2) % this.rowCount`),
    finished: hasher().finishedEarly("SEED"),
    returnHash: (seed) => hasher().returned(seed),
    texts: (id) => (notesTexts ? hasher(keys.cells(id)).texts! : []),
  };
}

/** A field's own name serves if it is one of the usual coordinates, which no template uses. */
export function cellNames(file: SourceFile, { intrinsics }: Role): string[] {
  const taken = new Set<string>();
  return intrinsics.columns.map(({ path }) =>
    /^[xyz]$/.test(path.join())
      ? path.join()
      : file.member(claimIn(taken, camelCase(["cell", ...path]))),
  );
}
