// The output must be the same on every machine, so no search for a config leaves the repository.

import fs from "node:fs";
import path from "node:path";

function has(folder: string, names: readonly string[]): boolean {
  return names.some((name) => fs.existsSync(path.join(folder, name)));
}

/** A submodule's `.git` is a file that points into the repository around it. */
function isSubmodule(folder: string): boolean {
  const file = path.join(folder, ".git");
  const isFile = fs.existsSync(file) && fs.statSync(file).isFile();
  return isFile && /\.git\/(worktrees\/[^/]+\/)?modules\//.test(fs.readFileSync(file, "utf8"));
}

/** The folder above, unless this is the top. With no version control, that is just below home. */
export function parentInRepository(folder: string): string | undefined {
  const parent = path.dirname(folder);
  if (parent === folder || (has(folder, [".git", ".hg"]) && !isSubmodule(folder))) return undefined;
  const home = process.env.USERPROFILE ?? process.env.HOME;
  const isPersonal =
    home !== undefined &&
    parent === path.resolve(home) &&
    !has(parent, [".git", ".hg", "package.json", "monomap.config.json"]);
  return isPersonal ? undefined : parent;
}

/** A folder, and each one above it in its repository. */
export function foldersInRepository(folder: string): string[] {
  const parent = parentInRepository(folder);
  return parent === undefined ? [folder] : [folder, ...foldersInRepository(parent)];
}

/** The files at any of these relative paths, in `folder` and above it, the nearest first. */
export function filesUp(relatives: readonly string[], folder: string): string[] {
  return foldersInRepository(folder)
    .flatMap((each) => relatives.map((relative) => path.join(each, relative)))
    .filter((file) => fs.existsSync(file));
}
