import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** An empty config, which the build writes. With none, a formatter searches above the repository. */
export const NO_CONFIG: string = fileURLToPath(new URL("./no-config.json", import.meta.url));

/** A folder, and each one above it. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

/** An absolute path with its symbolic links resolved, as far as it exists. */
export function realPath(file: string): string {
  const existing = foldersUp(file).find((each) => fs.existsSync(each)) ?? file;
  return path.join(fs.realpathSync(existing), path.relative(existing, file));
}
