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

/** Names a mutant by its text, as in `if («a < b») return; → a <= b`. A repeated line is numbered. */
export function labelOf(text, start, end, replacement) {
  const before = text.slice(0, start).split("\n");
  const lead = before.pop().trimStart();
  const [rest] = text.slice(end).split("\n", 1);
  const line = (lead + text.slice(start, end) + rest).split("\n", 1)[0];
  const repeats = before.filter((earlier) => earlier.trimStart() === line).length;
  const original = clipped(squeezed(text.slice(start, end)), 110);
  const mutation = `«${original}»${clipped(rest, 50)} → ${clipped(squeezed(replacement), 110)}`;
  return { line, label: `${lead.slice(-70)}${mutation}${repeats > 0 ? ` (${repeats + 1})` : ""}` };
}
