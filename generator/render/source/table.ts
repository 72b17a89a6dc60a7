import { camelCase, constantCase } from "../../types/code.js";
import { fitsWord, type Column, type Storage } from "../../types/column.js";
import { claimIn } from "../../types/scope.js";
import type { Role } from "./role.js";
import type { SourceFile } from "./source-file.js";
import { lines } from "./templates.js";

/** One array of a table, and its field in the class. */
interface Field {
  readonly name: string;
  readonly storage: Storage;
  readonly cellType: string;
  /** The constant that gives the words in a row, if it has several. */
  readonly stride?: string;
  /** For strings or bytes: the field that stands in for the array when they lie in a buffer. */
  readonly inBuffer?: string;
}

/** Where a column is: in which array, and at which offset in its row. */
export interface Place {
  readonly field: Field;
  readonly offset?: string;
  readonly column: Column;
}

export interface TableLayout {
  /** The items at each index, by the word that names their columns. */
  readonly groups: Readonly<Record<string, Role>>;
  /** Puts the narrow columns side by side in one `Int32Array`, after some words of the owner's. */
  readonly rows?: {
    readonly name: string;
    readonly prefix: string;
    readonly words: readonly string[];
    /** It has one free row from the start. */
    readonly startsWithOne?: boolean;
    /** It has no words, and its places are plain numbers, which keeps a probe short enough to inline. */
    readonly isBare?: boolean;
  };
  /** Its columns may come from a buffer. */
  readonly opens?: boolean;
}

/** The type of a cell that no proxy can wrap. */
const PRIMITIVE = /^(string|bigint)$/;

const WORD_COLUMN: Column = { path: [], storage: "Int32Array", cellType: "number" };

/**
 * Columns that share an index, as fields of one class. Each function writes a statement about all
 * of them. New arrays are first locals that have the fields' names, so that an allocation that
 * fails changes nothing.
 */
export interface Table {
  readonly fields: string;
  /** The same with their types, for a class that gives them the arrays of another. */
  readonly typedFields: string;
  /** Statements that make them as they were at the start. */
  readonly reset: string;
  readonly hasRows: boolean;
  /** Its arrays as parameters. */
  readonly parameters: string;
  readonly arrayTypes: readonly string[];
  /** Its own arrays as arguments for those. */
  readonly own: string;
  /** Its arrays' names, to destructure, and as members of an interface. */
  readonly names: string;
  readonly signatures: string;
  /** Its fields, for a class whose constructor sets them. */
  readonly declarations: string;
  /** Its arrays as the properties of an object. */
  readonly lend: (owner: string) => string;
  /** Statements that give each local of an array's name, or each own field, the array of `source`. */
  readonly take: (source: string, owner: string) => string;
  /** The constant that gives the words in a row. */
  readonly stride: string;
  /** How many items its arrays have room for. Not for a table with rows. */
  readonly capacity: string;
  readonly holdsReferences: boolean;
  /** The most items that it may have room for. */
  readonly limit: string;
  readonly places: Readonly<Record<string, readonly Place[]>>;
  /** Its arrays as sections of a buffer, and statements that take them from a `SectionReader`. */
  readonly sections: string;
  readonly open: (reader: string, length: string) => string;
  /** A field that is defined if some column lies in a buffer, and so has no array to lend. */
  readonly inBuffer: string | false;
  readonly word: (name: string, at: string) => string;
  /** The index of such a word in the rows. */
  readonly offset: (name: string, at: string) => string;
  readonly allocate: (capacity: string) => string;
  readonly copyOut: (from: string, to: string) => string;
  readonly copyOutOf: (source: string, from: string, to: string) => string;
  readonly copyStartOut: (length: string) => string;
  readonly adopt: string;
  readonly extend: (capacity: string) => string;
  readonly truncate: (length: string) => string;
  readonly copyFrom: (source: string) => string;
  readonly move: (from: string, to: string) => string;
  /** Copies a whole row and its other cells into locals, from the arrays of `owner`. */
  readonly copyRow: (owner: string, from: string, to: string) => string;
  /** The value for a local, `old`, that keeps the arrays; and some code, to read them there. */
  readonly old: string;
  readonly inOld: (code: string) => string;
  /** An array of words with none in it. */
  readonly none: string;
  /** Statements that give it new, empty arrays. */
  readonly renew: (capacity: string) => string;
  /** Code for a capacity, held to what a plain array can have. */
  readonly clamped: (capacity: string) => string;
  readonly moveLocal: (from: string, to: string) => string;
  /** Moves the cells from `start` up to `end` so that they begin at `to`. A loop is faster for a few.
   * Not for a table with rows.
   */
  readonly shift: (start: string, end: string, to: string) => string;
  /** The same in locals of the arrays' names. */
  readonly shiftLocal: (start: string, end: string, to: string) => string;
  readonly release: (at: string) => string;
  readonly releaseRange: (start: string, end: string) => string;
}

/** The cell of a column at an index. `owner` is "this.", another object's name and a dot, or "" for locals. */
export function cellAt({ field, offset }: Place, at: string, owner: string): string {
  if (field.stride === undefined) return `${owner}${field.name}[${at}]`;
  return `${owner}${field.name}[(${at}) * ${field.stride}${offset === "0" ? "" : ` + ${offset!}`}]`;
}

/** What a column holds at an index. */
export function readCell(place: Place, at: string, owner: string): string {
  const { inBuffer, cellType, storage } = place.field;
  const cell = `${cellAt(place, at, owner)}!`;
  if (inBuffer !== undefined)
    return `(${owner}${inBuffer}?.${cellType === "string" ? "textAt" : "bytesAt"}(${at}) ?? ${cell})`;
  return place.column.storage === "Uint32Array" && storage === "Int32Array"
    ? `(${cell} >>> 0)`
    : cell;
}

export function copyCells(
  places: readonly Place[],
  from: [string, string],
  to: [string, string],
): string {
  return lines(places.map((place) => `${cellAt(place, ...to)} = ${cellAt(place, ...from)}!;`));
}

export function releaseCells(places: readonly Place[], at: string, owner: string): string {
  const boxed = places.filter(
    ({ field, column }) => field.storage === "Array" && !column.outlivesItem,
  );
  return lines(boxed.map((place) => `${cellAt(place, at, owner)} = RELEASED;`));
}

export function tableOf(file: SourceFile, layout: TableLayout): Table {
  const { words, groups, stride } = arrange(file, layout);
  const all = [...words.values(), ...Object.values(groups).flat()];
  const fields = [...new Set(all.map(({ field }) => field))];
  const boxed = fields.filter(({ storage }) => storage === "Array");
  const each = (write: (field: Field) => string): string => lines(fields.map(write));
  const allocate = (capacity: string): string =>
    each((field) => `const ${field.name} = ${newArray(field, capacity)};`);
  const copyAll = (from: (name: string) => string, to: string): string =>
    each(({ name, storage }) =>
      storage === "Array"
        ? `copyItems(${from(name)}, ${to}${name});`
        : `${to}${name}.set(${from(name)});`,
    );
  const adopt = each(({ name }) => `this.${name} = ${name};`);
  const shift = (owner: string, start: string, end: string, to: string): string =>
    each(({ name, storage }) =>
      storage === "Array"
        ? `shiftItems(${owner}${name}, ${start}, ${end}, ${to});`
        : `${owner}${name}.copyWithin(${to}, ${start}, ${end});`,
    );
  const initial = (field: Field): string =>
    field.stride !== undefined && layout.rows?.startsWithOne
      ? `new Int32Array(${field.stride})`
      : emptyArray(file, field.storage);
  return {
    fields: each((field) => declaration(field, initial(field))),
    typedFields: each((field) => `${field.name}: ${arrayType(field)} = ${initial(field)};`),
    reset: each((field) => `this.${field.name} = ${initial(field)};`),
    hasRows: fields.some((field) => field.stride !== undefined),
    parameters: fields.map((field) => `${field.name}: ${arrayType(field)}`).join(", "),
    arrayTypes: fields.map(arrayType),
    own: fields.map(({ name }) => `this.${name}`).join(", "),
    copyRow: (owner, from, to) =>
      lines([
        ...(fields.some((field) => field.stride !== undefined)
          ? [
              `for (let word = 0; word < ${stride}; word++) rows[${to} * ${stride} + word] = ${owner}rows[${from} * ${stride} + word]!;`,
            ]
          : []),
        ...all
          .filter(({ offset }) => offset === undefined)
          .map((place) => copyCells([place], [from, owner], [to, ""])),
      ]),
    old:
      fields.length === 1
        ? "this.rows"
        : `{ ${fields.map(({ name }) => `${name}: this.${name}`).join(", ")} }`,
    inOld: (code) =>
      fields.length === 1 ? code.replaceAll("this.rows", "old") : code.replaceAll("this.", "old."),
    none: emptyArray(file, "Int32Array"),
    renew: (capacity) => each((field) => `this.${field.name} = ${newArray(field, capacity)};`),
    clamped: (capacity) => (boxed.length > 0 ? `Math.min(${capacity}, MOST_REFERENCES)` : capacity),
    moveLocal: (from, to) => copyCells(all, [from, ""], [to, ""]),
    names: fields.map(({ name }) => name).join(", "),
    signatures: each((field) => `readonly ${field.name}: ${arrayType(field)};`),
    declarations: each((field) => `${field.name}: ${arrayType(field)};`),
    lend: (owner) => fields.map(({ name }) => `${name}: ${owner}${name}`).join(", "),
    take: (source, owner) => each(({ name }) => `${owner}${name} = ${source}${name};`),
    stride,
    capacity: `this.${fields[0]?.name}.length`,
    holdsReferences: boxed.length > 0,
    limit: boxed.length > 0 ? "MOST_REFERENCES" : "MOST_CELLS",
    places: groups,
    sections: fields.map(sectionsOf).join(", "),
    open: (reader, length) =>
      each(({ name, storage, stride, inBuffer }) =>
        inBuffer
          ? `this.${inBuffer} = new Sequences(${reader}, ${length});`
          : `this.${name} = ${reader}.next<${storage}>(${storage}, ${length}${stride ? ` * ${stride}` : ""});`,
      ),
    inBuffer: boxed[0]?.inBuffer ?? false,
    word(name, at) {
      const place = words.get(name);
      if (place === undefined) throw new Error(`The row has no word ${name}`);
      return cellAt(place, at, "this.");
    },
    offset: (name, at) => `${at} * ${stride} + ${name}`,
    allocate,
    copyOut: (from, to) => copyCells(all, [from, "this."], [to, ""]),
    copyOutOf: (source, from, to) => copyCells(all, [from, `${source}.`], [to, ""]),
    copyStartOut: (length) =>
      each(({ name, storage, stride }) =>
        storage === "Array"
          ? `for (let at = 0; at < ${length}; at++) ${name}[at] = this.${name}[at]!;`
          : `${name}.set(this.${name}.subarray(0, ${length}${stride ? ` * ${stride}` : ""}));`,
      ),
    adopt,
    // Several arrays are all made before any is replaced, as making one can fail.
    extend: (capacity) =>
      lines(
        fields.length > 1
          ? [allocate(capacity), copyAll((name) => `this.${name}`, ""), adopt]
          : [
              each(({ name }) => `const old = this.${name};`),
              each((field) => `this.${field.name} = ${newArray(field, capacity)};`),
              copyAll(() => "old", "this."),
            ],
      ),
    truncate: (length) => each((field) => `this.${field.name} = ${slice(field, "this", length)};`),
    copyFrom: (source) => each((field) => `this.${field.name} = ${slice(field, source)};`),
    move: (from, to) => copyCells(all, [from, "this."], [to, "this."]),
    shift: (start, end, to) => shift("this.", start, end, to),
    shiftLocal: (start, end, to) => shift("", start, end, to),
    release: (at) => releaseCells(all, at, "this."),
    releaseRange: (start, end) =>
      lines(boxed.map(({ name }) => `this.${name}.fill(RELEASED, ${start}, ${end});`)),
  };
}

function sectionsOf({ name, storage, inBuffer }: Field): string {
  if (storage !== "Array") return `this.${name}`;
  const written = `sequenceSections(NAME, this.${name})`;
  return inBuffer ? `...(this.${inBuffer}?.sections() ?? ${written})` : `...${written}`;
}

function arrayType({ storage, cellType }: Field): string {
  return storage === "Array" ? `(${cellType})[]` : storage;
}

/** A copy of one of `owner`'s arrays, or of its start. */
function slice({ name, storage, cellType }: Field, owner: string, length?: string): string {
  if (storage === "Array" && !PRIMITIVE.test(cellType))
    return `sliceItems(${owner}.${name}${length ? `, ${length}` : ""})`;
  return `${owner}.${name}.slice(${length ? `0, ${length}` : ""})`;
}

function declaration(field: Field, initial: string): string {
  const { name, storage, inBuffer } = field;
  if (storage !== "Array") return `${name} = ${initial};`;
  const array = `${name}: ${arrayType(field)} = ${initial};`;
  return inBuffer ? `${array}\n${inBuffer}: Sequences | undefined = undefined;` : array;
}

function newArray({ storage, cellType, stride }: Field, capacity: string): string {
  const length = stride === undefined ? capacity : `(${capacity}) * ${stride}`;
  if (storage !== "Array") return `new ${storage}(${length})`;
  return `${PRIMITIVE.test(cellType) ? "new Array" : "newColumn"}<${cellType}>(${length})`;
}

/** Collections share their empty arrays, unless the class is meant to be short. */
function emptyArray({ scope, isShort }: SourceFile, storage: Storage): string {
  if (isShort) return storage === "Array" ? "[]" : `new ${storage}(0)`;
  if (storage === "Array") return "NO_ITEMS";
  if (storage === "Int32Array") return "NO_WORDS";
  const empty = constantCase(["no", `${storage.replace("Array", "")}s`]);
  scope.declare(`const ${empty}: ${storage} = /* @__PURE__ */ new ${storage}(0);`);
  return empty;
}

function strideName(prefix: string): string {
  return prefix === "key" ? "ROW" : constantCase([prefix, "row"]);
}

/** The columns that lie side by side. Floats do if there is nothing else, and one alone does not. */
function bareRow(roles: readonly Role[]): { storage: Storage; columns: Column[] } {
  const all = roles.flatMap(({ intrinsics }) => intrinsics.columns);
  const { storage } = all[0]!;
  const areFloats = storage.startsWith("Float") && all.every((one) => one.storage === storage);
  const columns = areFloats ? all : all.filter((one) => fitsWord(one.storage));
  return {
    storage: areFloats ? storage : "Int32Array",
    columns: columns.length > 1 ? columns : [],
  };
}

/** Gives each word and column its place, and declares the constants that name a row's words. */
function arrange(
  file: SourceFile,
  { groups, rows, opens = false }: TableLayout,
): { words: Map<string, Place>; groups: Record<string, Place[]>; stride: string } {
  const bare = rows?.isBare && bareRow(Object.values(groups));
  const stride = bare
    ? `${bare.columns.length}`
    : rows
      ? file.scope.claim(strideName(rows.prefix))
      : "";
  const rowField: Field = {
    name: rows?.name ?? "",
    storage: bare ? bare.storage : "Int32Array",
    cellType: "number",
    stride,
  };
  const offsets: string[] = [];
  const inRow = (offset: string, column: Column): Place => {
    offsets.push(offset);
    return { field: rowField, offset, column };
  };
  const words = new Map(rows?.words.map((word) => [word, inRow(word, WORD_COLUMN)]));
  const taken = new Set<string>();
  const placed = Object.entries(groups).map(([group, role]): [string, Place[]] => [
    group,
    role.intrinsics.columns.map((column) => {
      if (bare && bare.columns.includes(column)) return inRow(`${offsets.length}`, column);
      if (rows && !bare && fitsWord(column.storage)) {
        const own = rows.prefix === group || rows.prefix === "key" ? [group] : [rows.prefix, group];
        return inRow(file.scope.claim(constantCase([...own, ...column.path])), column);
      }
      const name =
        column.path.length === 0
          ? `${group}s`
          : file.member(claimIn(taken, camelCase([group, ...column.path])));
      const { storage, cellType } = column;
      const words = [column.path.length === 0 ? name : group, ...column.path, "in buffer"];
      const inBuffer =
        opens && storage === "Array" && file.member(claimIn(taken, camelCase(words)));
      return { field: { name, storage, cellType, ...(inBuffer && { inBuffer }) }, column };
    }),
  ]);
  if (rows && !bare && offsets.length > 0) {
    const constants = offsets.map((offset, index) => `const ${offset} = ${index};`);
    file.addRow(`The places of the integers in a row of \`${rows.name}\`, and its length.`, [
      ...constants,
      `const ${stride} = ${offsets.length};`,
    ]);
  }
  return { words, groups: Object.fromEntries(placed), stride };
}
