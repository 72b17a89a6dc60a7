import fs from "node:fs";
import path from "node:path";
import { MonomapError } from "../render/error.js";
import { roleOf } from "../render/header.js";
import { attempt } from "./failure.js";
import { scanOutput } from "./scan.js";

/** How one file in the output folder differs from what it should be. */
export interface Change {
  /** Below the output folder, with `/`. */
  readonly path: string;
  readonly status: "changed" | "missing" | "stale";
  /** Empty if the file is missing. */
  readonly actual: string;
  /** Empty if the file is stale. */
  readonly expected: string;
}

function inTheWay(file: string, reason: string): MonomapError {
  return new MonomapError(`${file} is in the way: ${reason}. Move it, or rename the spec.`);
}

function read(file: string): string {
  return attempt("read", file, () => fs.readFileSync(file, "utf8"));
}

function isLink(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

/** The text now at a path that we mean to write. Throws unless it is ours to replace. */
function readOwn(outDir: string, relative: string): string | undefined {
  const file = path.join(outDir, relative);
  const parts = path.relative(outDir, file).split(path.sep);
  if (parts[0] === "..") throw new MonomapError(`${file} is outside the output folder.`);

  let reached = outDir;
  for (const part of parts) {
    const next = (reached = path.join(reached, part));
    const stats = attempt("read", next, () => fs.lstatSync(next, { throwIfNoEntry: false }));
    if (stats === undefined) return undefined;
    if (stats.isSymbolicLink()) throw inTheWay(next, "it is a symbolic link");
    if (next === file && !stats.isFile()) throw inTheWay(next, "it is not a file");
    if (next !== file && !stats.isDirectory()) throw inTheWay(next, "it is not a folder");
  }
  const text = read(file);
  if (roleOf(text) === undefined) throw inTheWay(file, "it has no monomap header");
  return text;
}

/** What must change for the folder to hold `files` and no other file of ours. Writes nothing. */
export function compareOutput(outDir: string, files: ReadonlyMap<string, string>): Change[] {
  if (!fs.existsSync(outDir) && attempt("read", outDir, () => isLink(outDir))) {
    throw new MonomapError(`${outDir} is a symbolic link to a folder that does not exist.`);
  }
  const changes: Change[] = [];
  const onDisk = scanOutput(outDir);
  for (const relative of onDisk.keys()) {
    // The user's compiler may write its output beside a source, with our header in it.
    const source = relative.replace(/\.(js|d\.ts)$/, ".ts");
    if (files.has(relative) || (files.has(source) && onDisk.has(source))) continue;
    const actual = read(path.join(outDir, relative));
    changes.push({ path: relative, status: "stale", actual, expected: "" });
  }
  for (const [relative, expected] of files) {
    const actual = readOwn(outDir, relative);
    if (actual === expected) continue;
    const status = actual === undefined ? "missing" : "changed";
    changes.push({ path: relative, status, actual: actual ?? "", expected });
  }
  return changes.sort((a, b) => (a.path < b.path ? -1 : 1));
}
