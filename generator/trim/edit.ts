// Writes `members` into a spec's text, and leaves every other character as it is.

import { isDeepStrictEqual } from "node:util";
import { Problems, type Span } from "../spec/problem.js";
import { isJson, parseSpecs } from "../spec/text/parse.js";
import { toPlain, type Entry, type Mapping } from "../spec/text/tree.js";
import { fold } from "../spec/words.js";

const COMMENT = /#.*|\/\/.*|\/\*[^]*?\*\//;
const TOKEN = new RegExp(`${COMMENT.source}|\\n|[\\p{ID_Continue}$]+`, "gu");

function entryOf(spec: Mapping, ...names: string[]): Entry | undefined {
  return spec.entries.find(({ key }) => names.includes(fold(key.text)));
}

function mappingsOf(file: string, text: string): Mapping[] {
  const problems = new Problems();
  const trees = problems.attempt(() => parseSpecs(file, text, problems)) ?? [];
  return problems.found.length > 0 ? [] : trees.filter((tree) => tree.kind === "mapping");
}

/**
 * The text of a file in which the spec at this place has these members, and no `api`. Undefined if
 * the spec is written in a way that the edit would change more than that, as with an alias.
 */
export function withMembers(
  file: string,
  text: string,
  at: number,
  members: readonly string[],
): string | undefined {
  const before = mappingsOf(file, text);
  const spec = before[at];
  if (spec === undefined) return undefined;
  const edited = edit(text, spec, members, isJson(file));

  const rest = (each: Mapping, i: number): unknown => {
    const list = i === at && entryOf(each, "members", "api");
    return toPlain({ ...each, entries: each.entries.filter((entry) => entry !== list) });
  };
  const after = mappingsOf(file, edited);
  const written = after[at] && entryOf(after[at], "members");
  const names = written && [toPlain(written.value)].flat();
  const isRight = isDeepStrictEqual(new Set(names), new Set(members));
  return isRight && isDeepStrictEqual(after.map(rest), before.map(rest)) ? edited : undefined;
}

function edit(text: string, spec: Mapping, members: readonly string[], isQuoted: boolean): string {
  const quote = (name: string): string => (isQuoted ? `"${name}"` : name);
  const list = `[${members.map(quote).join(", ")}]`;
  const old = entryOf(spec, "members", "api");
  if (old === undefined) return append(text, spec, `${quote("members")}: ${list}`);

  const { key, value } = old;
  const isBlock = value.kind === "sequence" && text[value.span.start] === "-";
  if (isBlock) {
    const span = { start: value.span.start, end: lineEnd(text, value.items.at(-1)!.span.end) };
    const lines = itemLines(text.slice(span.start, span.end), members, (name) => `- ${name}`);
    return splice(text, span, lines.join(`\n${indentAt(text, span.start)}`));
  }
  const written = text.slice(value.span.start, value.span.end);
  if (value.kind === "sequence" && COMMENT.test(written)) {
    const indent = indentAt(text, key.span.start);
    const lines = itemLines(written, members, (name, isLast) => quote(name) + (isLast ? "" : ","));
    const body = lines.map((line) => `\n${indent}  ${line}`).join("");
    return splice(text, value.span, `[${body}\n${indentAt(text, value.span.end - 1)}]`);
  }
  return splice(splice(text, value.span, list), key.span, quote("members"));
}

/** Adds a field after the last one, and after any comment on that one's line. */
function append(text: string, spec: Mapping, field: string): string {
  const indent = indentAt(text, spec.entries[0]!.key.span.start);
  const content = text.slice(0, spec.span.end).trimEnd().length;
  if (text[spec.span.start] !== "{")
    return insert(text, lineEnd(text, content), `\n${indent}${field}`);

  const { end } = spec.entries.at(-1)!.value.span;
  const [tail = ""] =
    /^[ \t]*,?[ \t]*(#.*|\/\/.*|\/\*.*\*\/[ \t]*)?(?=\n)/.exec(text.slice(end)) ?? [];
  if (text[end + tail.length] !== "\n") return insert(text, end, `, ${field}`);
  const hasComma = tail.trimStart().startsWith(",");
  const added = insert(text, end + tail.length, `\n${indent}${field}${hasComma ? "," : ""}`);
  return hasComma ? added : insert(added, end, ",");
}

/** A line for each member and each comment. Those that were there keep their order; new ones follow. */
function itemLines(
  written: string,
  members: readonly string[],
  item: (name: string, isLast: boolean) => string,
): string[] {
  const rows: { name?: string; comment?: string }[] = [];
  let open: (typeof rows)[number] | undefined;
  for (const [token] of written.matchAll(TOKEN)) {
    const isComment = COMMENT.test(token);
    if (isComment && open) open.comment = token;
    else if (isComment) rows.push({ comment: token });
    open = members.includes(token) ? { name: token } : undefined;
    if (open) rows.push(open);
  }
  for (const name of members) if (!rows.some((row) => row.name === name)) rows.push({ name });
  const last = rows.findLast(({ name }) => name !== undefined);
  return rows.map((row) =>
    [row.name && item(row.name, row === last), row.comment].filter(Boolean).join(" "),
  );
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** The white space at the start of the line that holds this offset. */
function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.slice(0, offset).lastIndexOf("\n") + 1))?.[0] ?? "";
}

function splice(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

function insert(text: string, offset: number, addition: string): string {
  return splice(text, { start: offset, end: offset }, addition);
}
