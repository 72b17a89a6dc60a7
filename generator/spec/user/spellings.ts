// How an import names one of the user's modules, in each style that a project may have.

import { dirname, isAbsolute, resolve } from "node:path";
import type { UserType } from "../type-node.js";
import type { Resolver } from "./resolver.js";

const ENDING = /(\.d)?\.([cm]?)[jt]sx?$/;

export function isPath(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
}

/** `name` with the ending that each style gives to `file`. No style can leave out `.mjs` or `.cjs`. */
function withEndings(name: string, file: string): NonNullable<UserType["spellings"]> {
  const [own = "", isDeclaration, system = ""] = ENDING.exec(file) ?? [];
  const stem = name.replace(ENDING, "");
  const js = stem + (own === ".jsx" ? own : `.${system}js`);
  return { js, ts: isDeclaration ? js : stem + own, none: system ? js : stem };
}

/** Undefined where only the name as written is known to work, as for a package. */
export function spellingsOf(
  specifier: string,
  importer: string,
  resolver: Resolver,
): UserType["spellings"] {
  const module = resolver.module(specifier, importer);
  if (module === undefined || !ENDING.test(module.resolvedFileName)) return undefined;
  const file = resolve(module.resolvedFileName);
  if (isPath(specifier)) {
    const written = resolve(dirname(importer), specifier);
    // A folder stands for its index or its package's entry, which only a bundler finds by itself.
    const isFolder = written.replace(ENDING, "") !== file.replace(ENDING, "");
    if (!isFolder) return withEndings(written, file);
    const entry = resolver.implementation(specifier, importer) ?? file;
    return { ...withEndings(entry, entry), none: written };
  }
  if (module.isExternalLibraryImport || !ENDING.test(specifier)) return undefined;
  // An alias may have been defined with its ending.
  const orWritten = (name: string): string =>
    resolver.module(name, importer)?.resolvedFileName === module.resolvedFileName
      ? name
      : specifier;
  const { js, ts, none } = withEndings(specifier, file);
  return { js: orWritten(js), ts: orWritten(ts), none: orWritten(none) };
}
