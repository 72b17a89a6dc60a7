import { spawnSync } from "node:child_process";
import path from "node:path";
import { filesUp } from "../spec/repository.js";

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

/** What git ignores. Outside a repository, or without git, that is nothing. */
export function ignoredBelow(root: string): Set<string> {
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const { stdout } = spawnSync("git", args, { cwd: root, encoding: "utf8", maxBuffer: Infinity });
  return new Set(stdout?.split("\0").map((file) => path.resolve(root, file)));
}
