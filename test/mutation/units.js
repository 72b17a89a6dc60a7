// Cuts a module into units: its top-level statements, and the members of its classes.

import { createHash } from "node:crypto";
import { parse } from "@babel/parser";

export function digest(text, length = 16) {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}

function nameOf(node, code) {
  const name = node.key?.id ?? node.key ?? node.id ?? node.declarations?.[0].id;
  return name ? code.slice(name.start, name.end) : "(module)";
}

/** Stryker's own helpers are passed over, so a module and its instrumented form have the same units. */
export function unitsOf(code) {
  return parse(code, { sourceType: "module" }).program.body.flatMap((statement) => {
    const node = statement.declaration ?? statement;
    const isHelper = /^(function )?stry\w+_9fa48/.test(code.slice(node.start, node.end));
    if (isHelper || /^(Import|Export)/.test(node.type)) return [];
    const isClass = node.type === "ClassDeclaration";
    return (isClass ? node.body.body : [node]).map((part) => ({
      owner: isClass ? node.id.name : undefined,
      member: nameOf(part, code),
      start: part.start,
      end: part.end,
      loc: part.loc,
      text: code.slice(part.start, part.end),
    }));
  });
}

/** The code with each `{ start, end, text }` put in. They must not overlap. */
export function edited(code, edits) {
  let at = 0;
  const parts = edits
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ start, end, text }) => {
      const before = code.slice(at, start);
      at = end;
      return [before, text];
    });
  return parts.join("") + code.slice(at);
}

function squeezed(text) {
  return text.replace(/\s+/g, " ");
}

function clipped(text, most) {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** A template serves in several roles: for keys, for values, for an index. These names differ by role. */
const ROLE_NAMES = [
  [/\b[A-Z_]+_ROW\b/g, "ROW"],
  [/\b(?:[A-Z_]+_KEY|KEY|VALUE)(?:_(?!TRAITS|LITERALS|ORDINALS)[A-Z_\d]+)?\b/g, "CELL"],
  [/\bMOST_SHORT_\w+/g, "MOST_SHORT"],
  [/\bLong(?:Id|Value)Run\b/g, "LongRun"],
  [/\bhash(?:Key|Value|Id|\w+Part(?:Repeat)?)\b/g, "hashItem"],
];

export function roleless(text) {
  return ROLE_NAMES.reduce((rest, [pattern, name]) => rest.replace(pattern, name), text);
}

/** Names a mutant by its text, as in `if («a < b») return; → a <= b`. A repeated line is numbered. */
export function labelOf(text, start, end, replacement) {
  const [head, mutated, tail] = [text.slice(0, start), text.slice(start, end), text.slice(end)].map(
    roleless,
  );
  const before = head.split("\n");
  const lead = before.pop().trimStart();
  const [rest] = tail.split("\n", 1);
  const [line] = (lead + mutated + rest).split("\n", 1);
  const repeats = before.filter((earlier) => earlier.trimStart() === line).length;
  const [original, changed] = [mutated, roleless(replacement)].map((part) =>
    clipped(squeezed(part), 110),
  );
  const label = `${lead.slice(-70)}«${original}»${clipped(rest, 50)} → ${changed}`;
  // Long lines can agree in all that is shown of them, and yet be different mutants.
  const isClipped = label.includes("…") || lead.length > 70;
  const hidden = [lead, mutated.split("\n", 1)[0], rest, roleless(replacement).split("\n", 1)[0]];
  const mark = isClipped ? ` #${digest(hidden.join("\n"), 4)}` : "";
  return { line, label: `${label}${mark}${repeats > 0 ? ` (${repeats + 1})` : ""}` };
}
