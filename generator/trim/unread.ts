// Files that the compiler does not connect to the classes: templates, and scripts behind an alias.

import path from "node:path";
import { SCRIPT, type Source, type Sources } from "./sources.js";
import { NAMED, type Place, type Usage } from "./usage.js";

/** The words of a text that stand as a member would: after a dot, in quotes, or in a pattern. */
export const NAMES = /(?<=\.)\w+|(?<=["'`])\w+(?=["'`])|\b(?<=[{,]\s*)\w+(?=\s*[,}:=])/g;

function placeIn({ file, text }: Source, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Where a file has this word, with something like `after` behind it. */
export function findWord(source: Source, word: string, after = ""): Place | undefined {
  if (!source.text.includes(word)) return undefined;
  const offset = source.text.search(`(?<![\\w$])${word.replace(/\W/g, "\\$&")}(?![\\w$])${after}`);
  return offset < 0 ? undefined : placeIn(source, offset);
}

/** The last telling word of a path, which an alias for it is likely to end in too. */
function endOf(file: string): string | undefined {
  return file.split(/[^\w-]+/).findLast((word) => !/^([cm]?[jt]sx?|index|src|)$/.test(word));
}

/** Where a file may take this export of a module without the compiler seeing it. */
export function findTaking(
  source: Source,
  sources: Sources,
  module: string,
  name: string,
): Place | undefined {
  const { file, home, imports, unresolved } = source;
  const [isNear, isUnread] = [sources.homes.has(home), !sources.linked.has(source)];
  const aimed = unresolved.filter(
    ({ specifier }) => (isNear || specifier[0] !== ".") && endOf(specifier) === endOf(module),
  );
  if (file === module || (!isNear && aimed.length === 0)) return undefined;
  if (aimed.some(({ names }) => names === undefined)) return { file };
  const isImporter = isUnread && imports.includes(module);
  if (name === "default") return isImporter || unresolved.length > 0 ? { file } : undefined;
  if (isImporter || unresolved.some(({ names }) => names?.includes(name)))
    return findWord(source, name);
  if (unresolved.some(({ names }) => names === undefined))
    return findWord(source, name, "(?:(?<=\\.\\w+)|[^{}]*\\}\\s*(=[^>]|\\)\\s*=>))");
  // A framework may add the import of a name that the file only uses.
  const isDeclared =
    !isUnread || findWord(source, name, "(\\)?\\s*[,}:=;{]|(?<=(function|class) \\w+))");
  return isDeclared ? undefined : findWord(source, name, "(?<![./]\\w+)(\\.\\w|\\()");
}

/** Keeps what templates name, and for a class that goes out of sight, what any script near it does. */
export function keepNamed(
  sources: Sources,
  takers: Source[],
  usages: ReadonlyMap<string, Usage>,
): void {
  const near = new Set<string | undefined>();
  for (const { home, imports, unresolved } of [...sources.linked, ...takers]) {
    const aliases = unresolved.flatMap(({ specifier }) => specifier.split(/[@/]/));
    for (const it of [home, ...imports, ...aliases]) near.add(it);
  }
  for (const source of sources.all) {
    const { file, text, home } = source;
    const isNear = [home, file, path.basename(home)].some((it) => near.has(it));
    for (const [className, usage] of isNear && !sources.linked.has(source) ? usages : []) {
      if (SCRIPT.test(file) && !usage.isUnseen) continue;
      const keep = (name: string, at: number): void =>
        usage.keep(name, { cause: NAMED, place: placeIn(source, at) });
      for (const word of text.matchAll(NAMES))
        if (usage.members.has(word[0])) keep(word[0], word.index);
      const made = text.search(/\b(new [\w.]+(<.*>)?|super)\(\s*[^\s)]/);
      if (made >= 0 && text.includes(className)) keep("from", made);
    }
  }
}
