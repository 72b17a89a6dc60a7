// The folder `support`: the declarations of `templates/support` that the classes reach.

import path from "node:path";
import type { Spec } from "../spec/spec.js";
import type { Module } from "./finish.js";
import { supportHeader } from "./header.js";
import type { Declaration } from "./source/digest.js";
import { exportsOf, libraryModule, reachedIn, stemsIn } from "./source/library.js";
import { importLines } from "./source/tidy/imports.js";

/** The stem of a support module, for all that it exports, or a stem, "#" and one export. */
export type Need = string;

/** The support module that exports each kind's interfaces and utilities. */
const entryByKind: { readonly [Kind in Spec["kind"]]?: string } = {
  multimap: "utilities",
  "range-set": "ranges",
  "range-map": "ranges",
  multiset: "tables",
  bimap: "tables",
  table: "tables",
};

export function supportStem(file: string): string {
  return `support/${file}`;
}

export function needOf(stem: string, name: string): Need {
  return `${stem}#${name}`;
}

/** The stems of all the support modules that an index may export. */
export const supportEntries: readonly string[] = Object.values(entryByKind).map(supportStem);

/** The stem of the support module that the index exports on behalf of a spec, if there is one. */
export function supportEntryOf(spec: Spec): string | undefined {
  const entry = entryByKind[spec.kind];
  return spec.api === "full" && entry !== undefined ? supportStem(entry) : undefined;
}

/** The support modules with what is needed of them, and what that reaches in turn. */
export function supportClosure(needs: Iterable<Need>, ending: string): Module[] {
  const parts = [...needs].map((need) => need.split("#") as [string, string?]);
  const whole = new Set(parts.flatMap(([stem, name]) => (name === undefined ? stem : [])));
  const names = parts.flatMap(([, name]) => name ?? []);
  for (const stem of whole) {
    names.push(...exportsOf([stem]).keys());
    for (const passedOn of libraryModule(stem).passedOn) {
      if (passedOn.names) names.push(...passedOn.names);
      else whole.add(path.posix.join(path.posix.dirname(stem), passedOn.from));
    }
  }
  const reached = reachedIn(stemsIn("support"), names);
  return [...new Set([...whole, ...reached.keys()])].map((stem) => {
    const { opening, imports, passedOn, declarations, laidOut } = libraryModule(stem);
    const kept = reached.get(stem) ?? new Set<number>();
    const used = new Set([...kept].flatMap((index) => declarations[index]!.imports));
    const head = [
      opening,
      importLines(
        imports
          .filter((_, index) => used.has(index))
          .map((one) => ({ ...one, from: one.from + ending })),
      ),
      (whole.has(stem) ? passedOn : [])
        .map((one) => `${one.statement}"${one.from}${ending}";`)
        .join("\n"),
    ].join("\n\n");
    const ahead = laidOut && {
      style: laidOut.style,
      head,
      rest: bodyOf(laidOut.declarations, kept),
    };
    const code = `${head}\n${bodyOf(declarations, kept)}`;
    return { stem, header: supportHeader, code, imports: [], ...(ahead && { ahead }) };
  });
}

/** It starts with a blank line, unless it is empty. A heading stays if any of its section does. */
function bodyOf(declarations: readonly Declaration[], kept: ReadonlySet<number>): string {
  let body = "";
  let pending = "";
  for (const [index, { heading, text }] of declarations.entries()) {
    pending = heading ?? pending;
    if (!kept.has(index)) continue;
    body += pending === "" ? text : `${pending}\n${text.trimStart()}`;
    pending = "";
  }
  return body && `\n${body.trimStart()}\n`;
}
