import fs from "node:fs";
import path from "node:path";

/** A path as the user would type it from where they are, with `/` on every system. */
export function shown(file: string, from: string = process.cwd()): string {
  return path.relative(from, file).split(path.sep).join("/") || ".";
}

export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The nearest file at this relative path, in `folder` or above it. */
export function findUp(relative: string, folder: string): string | undefined {
  const file = path.join(folder, relative);
  if (fs.existsSync(file)) return file;
  return path.dirname(folder) === folder ? undefined : findUp(relative, path.dirname(folder));
}
