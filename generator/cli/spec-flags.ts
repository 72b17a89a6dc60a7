import path from "node:path";
import { parse } from "yaml";
import { shown } from "../project/paths.js";
import { MonomapError, summaryOf } from "../render/error.js";

type Text = string | undefined;

/** What `add` is told about a spec. */
export interface SpecFlags {
  readonly name: string;
  readonly doc: Text;
  readonly kind: Text;
  readonly key: Text;
  readonly element: Text;
  readonly row: Text;
  readonly column: Text;
  readonly value: Text;
  readonly maxSize: number | undefined;
  readonly collection: Text;
  readonly ordering: Text;
  readonly mutability: Text;
  readonly keyOrder: Text;
  readonly valueOrder: Text;
  readonly index: readonly string[] | undefined;
  readonly type: readonly string[] | undefined;
  readonly api: Text;
  readonly members: readonly string[] | undefined;
}

/** `cell-index` is taken for the class that a file of that name would give. */
function className(name: string): string {
  if (!/^\p{L}[\p{L}\p{N}]*(-[\p{L}\p{N}]+)+$/u.test(name)) return name;
  return name.replace(/(?:^|-)(.)/gu, (_match, initial: string) => initial.toUpperCase());
}

function listOf(text: string): string[] {
  return text
    .replace(/^\s*\[(.*)\]\s*$/, "$1")
    .split(",")
    .map((item) => item.trim());
}

function orderOf(text: Text): Text | string[] {
  return text !== undefined && /[[,]/.test(text) ? listOf(text) : text;
}

/** The mapping that a repeated `--flag name=text` stands for. */
function mappingOf(
  flag: string,
  given: readonly string[] | undefined,
  read: (text: string) => unknown,
): object | undefined {
  if (given === undefined) return undefined;
  const entries = new Map<string, unknown>();
  for (const item of given) {
    const [, name, text] = /^\s*([^=]+?)\s*=\s*(\S.*)$/s.exec(item) ?? [];
    if (!name || !text) throw new MonomapError(`--${flag} takes name=…, not "${item}".`);
    if (entries.has(name)) throw new MonomapError(`--${flag} ${name} is given twice.`);
    entries.set(name, read(text));
  }
  return Object.fromEntries(entries);
}

/** An entry of `types`. A path on the command line starts at the current folder. */
function userTypeOf(text: string, base: string): object {
  let entry: { from?: unknown } = { from: text };
  try {
    if (text.startsWith("{")) entry = parse(text, { logLevel: "error" }) as { from?: unknown };
  } catch (cause) {
    throw new MonomapError(`--type ${text} is not a YAML mapping: ${summaryOf(cause)}`, { cause });
  }
  const { from } = entry;
  if (typeof from !== "string" || !(from.startsWith(".") || path.isAbsolute(from))) return entry;
  const relative = shown(from, base);
  return { ...entry, from: relative.startsWith("../") ? relative : `./${relative}` };
}

/** The spec that the flags describe, with its paths relative to the folder `base`. */
export function specFromFlags(flags: SpecFlags, base: string): Record<string, unknown> {
  const { doc, kind, key, element, row, column, value, collection, ordering, mutability, api } =
    flags;
  const fields = {
    name: className(flags.name),
    doc,
    kind,
    key,
    element,
    row,
    column,
    value,
    collection,
    ordering,
    mutability,
    keyOrder: orderOf(flags.keyOrder),
    valueOrder: orderOf(flags.valueOrder),
    maxSize: flags.maxSize,
    indexes: mappingOf("index", flags.index, listOf),
    api,
    members: flags.members?.flatMap(listOf),
    types: mappingOf("type", flags.type, (text) => userTypeOf(text, base)),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined));
}
