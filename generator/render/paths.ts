import fs from "node:fs";
import path from "node:path";

/** A folder, and each one above it. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

/** The files at any of these relative paths, in `folder` and above it, the nearest first. */
export function filesUp(relatives: readonly string[], folder: string): string[] {
  return foldersUp(folder)
    .flatMap((each) => relatives.map((relative) => path.join(each, relative)))
    .filter((file) => fs.existsSync(file));
}

/** An absolute path with its symbolic links resolved, as far as it exists. */
export function realPath(file: string): string {
  const existing = foldersUp(file).find((each) => fs.existsSync(each)) ?? file;
  return path.join(fs.realpathSync(existing), path.relative(existing, file));
}
