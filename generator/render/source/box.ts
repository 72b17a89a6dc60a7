import { camelCase } from "../../types/code.js";
import { Hasher } from "../../types/hasher.js";
import { claimIn } from "../../types/scope.js";
import type { Role } from "./role.js";
import type { SourceFile } from "./source-file.js";
import type { Stored } from "./stored.js";
import { lines } from "./templates.js";

/** One column of the keys, as a dimension of the box. */
interface Side {
  /** The local that holds a key's cell. */
  readonly name: string;
  readonly low: string;
  readonly high: string;
  readonly width: string;
  readonly cell: (at: string) => string;
}

/** Code for keys that are a few small integers, and so are points in a box. */
export interface Box {
  readonly sides: readonly Side[];
  readonly names: string;
  readonly parameters: string;
  /** Statements that put the cells of a key, or of the key with an id, in the locals. */
  readonly open: (key: string) => string;
  readonly load: (at: string) => string;
  /** The cells of the key with an id in another array of rows. */
  readonly namesIn: (rows: string, at: string) => string;
  /** Of the locals, once they count from the box's corner. */
  readonly contains: string;
  readonly offset: string;
  readonly equals: (at: string) => string;
  /** Statements that leave the hash of the locals in a new variable, `hash`. */
  readonly hash: (seed: string) => string;
  /** By how much each side can grow, if the box is to fill so many slots. */
  readonly scale: (slots: string) => string;
  /** How many times larger the box is with a margin on each side. */
  readonly margin: number;
}

export function boxOf(file: SourceFile, { intrinsics: type }: Role, keys: Stored): Box {
  const taken = new Set<string>();
  const isPlain = type.encode("key", false).join() === "key";
  const sides = type.columns.map(({ path }, index): Side => {
    const own = (word: string): string => claimIn(taken, camelCase([word, ...path]));
    return {
      name: isPlain ? "key" : own("cell"),
      low: file.member(own("low")),
      high: own("high"),
      width: file.member(own("width")),
      cell: (at) => keys.cells(at)[index]!,
    };
  });
  const names = sides.map(({ name }) => name);
  const assign = (cells: readonly string[]): string =>
    lines(cells.flatMap((cell, i) => (cell === names[i] ? [] : `const ${names[i]!} = ${cell};`)));
  const volume = sides.map(({ width }) => width).join(" * ");
  return {
    sides,
    names: names.join(", "),
    parameters: names.map((name) => `${name}: number`).join(", "),
    open: (key) => assign(type.encode(key, false)),
    load: (at) => assign(keys.cells(at)),
    namesIn: (rows, at) => keys.cells(at).join(", ").replaceAll("this.rows", rows),
    contains: sides.map(({ name, width }) => `${name} < this.${width}`).join(" && "),
    offset: sides.reduceRight(
      (outer, { name, width }) => (outer ? `Math.imul(${outer}, this.${width}) + ${name}` : name),
      "",
    ),
    equals: (at) => type.equals(names, keys.cells(at)),
    hash(seed) {
      const hasher = new Hasher();
      type.hash(names, hasher);
      return hasher.finished(seed);
    },
    margin: 1.25 ** sides.length,
    scale: (slots) =>
      sides.length === 1
        ? `${slots} / ${volume}`
        : `(${slots} / (${volume})) ** (1 / ${sides.length})`,
  };
}
