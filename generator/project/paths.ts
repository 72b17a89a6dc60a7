import path from "node:path";
import { filesUp } from "../render/paths.js";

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
  return filesUp([relative], folder)[0];
}
