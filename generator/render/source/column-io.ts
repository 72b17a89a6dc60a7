import {
  accessor,
  camelCase,
  capitalize,
  generics,
  propertyName,
  quote,
} from "../../types/code.js";
import { fitsWord } from "../../types/column.js";
import { claimIn } from "../../types/scope.js";
import { demand, isStoredAsGiven, type Composite, type Part, type Type } from "../../types/type.js";
import type { Role } from "./role.js";
import type { SourceFile } from "./source-file.js";
import { lines } from "./templates.js";

/** A role's items as the columns that `fromColumns` and its kin take and give. */
export interface ColumnIo {
  readonly input: string;
  readonly output: string;
  /** The output as a span lends it, and the type of such a span. */
  readonly readonly: string;
  readonly span: string;
  /** The output is a plain array of the items. */
  readonly isArray: boolean;
  /** The output is a typed array. */
  readonly isNumeric: boolean;
  /** The output made of the arrays that store the items, if they hold just what it does. */
  readonly lend: (arrays: readonly string[]) => string | false;
  /** The typed array of a branded number, which TypeScript does not take for an array of the items. */
  readonly brandedArray: string | false;
  /** Checks the column that a parameter holds, and gives something with a `length` to `read`. */
  readonly open: (parameter: string) => string;
  /** For integers and structs of them: as `open`, but it checks the items too. */
  readonly typed: ((parameter: string) => string) | false;
  /** Arguments for the typed arrays that store the items, from what `typed` gave. */
  readonly arrays: (opened: string) => string;
  /** The type of what `open` gives. */
  readonly opened: string;
  readonly read: (opened: string, index: string) => string;
  readonly create: (length: string) => string;
  readonly write: (column: string, index: string, item: string) => string;
}

type Parted = Type & { readonly columnar: Composite; readonly parts: readonly Part[] };

function isParted(type: Type): type is Parted {
  return typeof type.columnar === "object";
}

export function columnIo(file: SourceFile, role: Role): ColumnIo {
  const type = { ...role.intrinsics, text: role.type };
  const alias = (suffix: string, text: string): string => {
    if (!isParted(type)) return text;
    const name = file.scope.claim(capitalize(camelCase([role.name, suffix]))) + role.generics;
    file.aliases.push(`type ${name} = ${text};`);
    return name;
  };
  const input = alias("column input", inputType(type));
  const open = opener(file, type, [role.name], input);
  const readonly = alias("span column", readonlyType(type));
  return {
    input,
    readonly,
    span: `Span<${readonly}>`,
    isArray: type.columnar === undefined,
    isNumeric: typeof type.columnar === "string",
    lend: (arrays) => isStoredAsGiven(type) && lend(type, [...arrays]),
    brandedArray:
      cellText(type) !== type.text && typeof type.columnar === "string" && type.columnar,
    output: alias("column", outputType(type)),
    open: (parameter) => open(parameter, quote(parameter)),
    typed: typedOpener(file, role, input),
    arrays: (opened) => (isParted(type) ? `...${opened}.arrays` : opened),
    opened: isParted(type) ? `ColumnReader<${type.text}>` : inputType(type),
    read: (opened, index) => read(type, opened, index),
    create: (length) => create(type, length),
    write: (column, index, item) => lines(write(type, column, index, item)),
  };
}

function typedOpener(file: SourceFile, role: Role, input: string): ColumnIo["typed"] {
  const type = { ...role.intrinsics, text: role.type };
  if (isWord(type)) return (parameter) => toTyped(file, type, parameter, role.name);
  if (!isParted(type) || !type.parts.every((part) => isWord(part.type))) return false;
  const name = file.scope.lazy(camelCase(["typed", role.name, "columns"]), (own) => {
    const { whole, isWhole, openParts, names, length } = partsOf(file, type, [role.name]);
    const picked = type.parts.map(
      (part, at) => `${keyOf(type, at)}: items.map((item) => ${part.read("item")})`,
    );
    const arrays = type.parts.map((part, at) =>
      toTyped(file, part.type, names[at]!, partColumn(type, role.name, at)),
    );
    const types = type.parts.map((part) => part.type.columnar as string).join(", ");
    return `function ${own}(column: ${input}, path: string): { length: number; arrays: [${types}] } {
      if (${isWhole}) {
        const items = ${whole};
        for (const item of items) ${role.check("item")}
        column = { ${picked.join(", ")} };
      }
      ${openParts}
      return { length: ${length}, arrays: [${arrays.join(", ")}] };
    }`;
  });
  return (parameter) => `${name()}(${parameter}, ${quote(parameter)})`;
}

function isWord({ columnar, text }: Type): boolean {
  return typeof columnar === "string" && text === "number" && fitsWord(columnar);
}

/** A typed array of the right kind can hold nothing wrong, so it is taken as it is. */
function toTyped({ scope }: SourceFile, type: Type, column: string, what: string): string {
  const array = type.columnar as string;
  const declare = (own: string): string =>
    `function ${own}(column: ArrayLike<number>, what: string): ${array} {
      if (column instanceof ${array}) return column;
      const { length } = arrayLike(NAME, column, \`\${what}s\`);
      for (let at = 0; at < length; at++) ${type.refuse("column[at]!", { variable: "what", text: "" }).join("\n")}
      return new ${array}(column);
    }`;
  return `${scope.shared(`to${array}`, declare)}(${column}, ${quote(what)})`;
}

function keyOf(type: Parted, index: number): string {
  return type.columnar.positional ? String(index) : propertyName(type.parts[index]!.name);
}

function partColumn(type: Parted, column: string, index: number): string {
  return column + (type.columnar.positional ? `[${index}]` : accessor(type.parts[index]!.name));
}

/**
 * One entry per part. A tuple's are an array only if a typed array among them shows that they are
 * not whole tuples: `[["a", "b"], ["c", "d"]]` could be either.
 */
function perPart(
  type: Parted,
  entry: (part: Type) => string,
  wrapArray: (items: string) => string,
): string {
  const entries = type.parts.map((part) => entry(part.type));
  if (
    type.columnar.positional &&
    type.parts.some((part) => typeof part.type.columnar === "string")
  ) {
    return wrapArray(`[${entries.join(", ")}]`);
  }
  return `{ ${entries.map((code, index) => `${keyOf(type, index)}: ${code}`).join(", ")} }`;
}

function outputType(type: Type): string {
  if (isParted(type)) return perPart(type, outputType, (items) => `readonly ${items}`);
  return typeof type.columnar === "string" ? `Owned<${type.columnar}>` : `(${type.text})[]`;
}

function readonlyType(type: Type): string {
  if (isParted(type)) return `Readonly<${perPart(type, readonlyType, (items) => items)}>`;
  return typeof type.columnar === "string"
    ? `Readonly<${type.columnar}>`
    : `readonly (${type.text})[]`;
}

/** Takes the arrays that it uses out of `arrays`. */
function lend(type: Type, arrays: string[]): string {
  if (!isParted(type)) return arrays.shift()!;
  return perPart(
    type,
    (part) => lend(part, arrays),
    (items) => items,
  );
}

function perPartInput(type: Parted): string {
  const entries = type.parts.map(
    (part, index) => `readonly ${keyOf(type, index)}: ${inputType(part.type)}`,
  );
  return `{ ${entries.join("; ")} }`;
}

function inputType(type: Type): string {
  if (isParted(type)) return `${perPartInput(type)} | readonly (${type.text})[]`;
  return `ArrayLike<${cellText(type)}>`;
}

/** A branded number comes in a plain typed array. */
function cellText(type: Type): string {
  return typeof type.columnar === "string" ? type.columns[0]!.cellType : type.text;
}

function create(type: Type, length: string): string {
  if (isParted(type))
    return perPart(
      type,
      (part) => create(part, length),
      (items) => `${items} as const`,
    );
  return typeof type.columnar === "string"
    ? `new ${type.columnar}(${length})`
    : `new Array<${type.text}>(${length})`;
}

function write(type: Type, column: string, index: string, item: string): string[] {
  if (!isParted(type)) return [`${column}[${index}] = ${item};`];
  return type.parts.flatMap((part, i) =>
    write(part.type, partColumn(type, column, i), index, part.read(item)),
  );
}

function read(type: Type, opened: string, index: string): string {
  if (isParted(type)) return `${opened}.read(${index})`;
  return cellText(type) === type.text
    ? `${opened}[${index}]!`
    : `(${opened}[${index}] as ${type.text})`;
}

type Opener = (column: string, path: string) => string;

function opener(
  file: SourceFile,
  type: Type,
  words: readonly string[],
  input = inputType(type),
): Opener {
  if (!isParted(type)) return (column, path) => `arrayLike(NAME, ${column}, ${path})`;
  const name = file.scope.lazy(camelCase(["open", ...words, "column"]), (own) => {
    const { whole, isWhole, openParts, names, length } = partsOf(file, type, words);
    const item = type.columnar.assemble(
      type.parts.map((part, index) => read(part.type, names[index]!, "index")),
    );
    return `function ${own}${generics(type.parameters)}(column: ${input}, path: string): ColumnReader<${type.text}> {
      if (${isWhole}) return wholeItems(${whole});
      ${openParts}
      return { length: ${length}, read: (index) => ${item} };
    }`;
  });
  return (column, path) => `${name()}(${column}, ${path})`;
}

/** Code about `column`, which is either an array of whole items or a column for each part. */
interface Parts {
  readonly isWhole: string;
  readonly whole: string;
  /** Statements that leave the parts' columns in `names`, and their common length. */
  readonly openParts: string;
  readonly names: readonly string[];
  readonly length: string;
}

function partsOf(file: SourceFile, type: Parted, words: readonly string[]): Parts {
  const taken = new Set<string>();
  const names = type.parts.map(({ name }) =>
    file.member(claimIn(taken, camelCase(["column", name]))),
  );
  const opened = type.parts.map((part, index) => {
    const path = `path + ${quote(partColumn(type, "", index))}`;
    const open = opener(file, part.type, [...words, part.name]);
    return `const ${names[index]!} = ${open(partColumn(type, "parts", index), path)};`;
  });
  const whole = `(column as readonly (${type.text})[])`;
  const expected = "an array, or one column per field";
  const path = { variable: "path", text: "" };
  return {
    isWhole: type.columnar.positional
      ? `isArray(column) && (!isTuple(column, ${type.parts.length}) || ${whole}.every(isArray))`
      : "isArray(column)",
    whole,
    openParts: `${demand("isObject(column)", "TypeError", { item: "column", path, expected })}
      const parts = column as ${perPartInput(type)};
      ${opened.join("\n")}`,
    names,
    length: `sameLength(NAME, path, [${names.map((name) => `${name}.length`).join(", ")}])`,
  };
}
