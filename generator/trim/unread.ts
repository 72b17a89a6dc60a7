// Files that the compiler does not connect to the classes: templates, and scripts behind an alias.

import path from "node:path";
import { SCRIPT, type Source, type Sources } from "./sources.js";
import { NAMED, type Place, type Usage } from "./usage.js";

const TAKES_ALL = /\*\s*(as|from)\b|\b(require|import)\(/;

/** The words of a text that stand as a member would: after a dot, in quotes, or in a pattern. */
export function namesIn(text: string): [name: string, offset: number][] {
  const words = /(?<=\.)\w+|(?<=["'`])\w+(?=["'`])|\b(?<=[{,]\s*)\w+(?=\s*[,}:=])/g;
  return Array.from(text.matchAll(words), (word) => [word[0], word.index]);
}

function placeIn({ file, text }: Source, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

function escaped(text: string): string {
  return text.replace(/\W/g, "\\$&");
}

/** Where a file has this word, between what matches `before` and `after`. */
export function findWord(
  source: Source,
  word: string,
  after = "",
  before = "(?<![\\w$])",
): Place | undefined {
  if (!source.text.includes(word)) return undefined;
  const offset = source.text.search(`${before}${escaped(word)}(?![\\w$])${after}`);
  return offset < 0 ? undefined : placeIn(source, offset);
}

/** Where a file imports this name in braces, from a module that the compiler does not read for it. */
export function findImport(source: Source, name: string): Place | undefined {
  const modules = SCRIPT.test(source.file) ? source.unresolved.filter(Boolean).map(escaped) : [""];
  return modules.length > 0
    ? findWord(source, name, `[^{}]*\\}\\s*from\\s*["'](${modules.join("|")})`)
    : undefined;
}

/** The words of a path that an alias for it may have too. */
function wordsOf(file: string): string[] {
  return file.split(/[^\w-]+/).filter((word) => !/^([cm]?[jt]sx?|index|src|)$/.test(word));
}

/** Where a file may take this export of a module without the compiler seeing it. */
export function findTaking(
  source: Source,
  { root, linked, homes }: Sources,
  module: string,
  name: string,
): Place | undefined {
  const { file, text, unresolved } = source;
  const isNear = homes.has(source.home);
  const isUnread = !linked.has(source);
  const isLike = (alias: string): boolean =>
    (isNear || !alias.startsWith(".")) &&
    wordsOf(module.slice(root.length)).includes(wordsOf(alias).at(-1) ?? "");
  const isAimed = (isUnread && source.imports.includes(module)) || unresolved.some(isLike);
  const isBlind = isNear && unresolved.length > 0;
  if (name === "default") return isAimed || isBlind ? { file } : undefined;
  if (isAimed) return findWord(source, name) ?? (TAKES_ALL.test(text) ? { file } : undefined);
  if (isBlind && TAKES_ALL.test(text)) return findWord(source, name);
  // A framework may add the import of a name that the file only uses.
  const isFree =
    isNear && !findWord(source, name, "\\)?\\s*[,}:=;{]|(function|class) " + escaped(name));
  return (
    (isBlind ? findImport(source, name) : undefined) ??
    (isFree && isUnread ? findWord(source, name, "(\\.\\w|\\()", "(?<![\\w$./])") : undefined)
  );
}

/** Keeps what templates name, and for a class that goes out of sight, what any script near it does. */
export function keepNamed(
  { all, linked }: Sources,
  takers: readonly Source[],
  usages: ReadonlyMap<string, Usage>,
): void {
  const users = [...linked, ...takers];
  const near = new Set(
    users.flatMap(({ home, imports, unresolved }) => [
      home,
      ...imports,
      ...unresolved.flatMap(wordsOf),
    ]),
  );
  for (const source of all) {
    const { file, text, home } = source;
    if (linked.has(source) || ![home, file, path.basename(home)].some((it) => near.has(it)))
      continue;
    const open = [...usages].filter(([, { isUnseen }]) => isUnseen || !SCRIPT.test(file));
    const names = open.length > 0 ? namesIn(text) : [];
    for (const [className, usage] of open) {
      const made = text.includes(className)
        ? text.search(/\b(new [\w.]+(<.*>)?|super)\(\s*[^\s)]/)
        : -1;
      for (const [name, offset] of made < 0 ? names : [...names, ["from", made] as const]) {
        if (usage.members.has(name))
          usage.keep(name, { cause: NAMED, place: placeIn(source, offset) });
      }
    }
  }
}
