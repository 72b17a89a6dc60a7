import fs from "node:fs";
import path from "node:path";
import { roleOf, type Role } from "../render/header.js";
import { attempt } from "./failure.js";

const sourceFile = /\.c?[jt]s$/;
const foreignFolders = new Set(["node_modules", ".git"]);

function roleOfFile(file: string): Role | undefined {
  const start = Buffer.alloc(128);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, "r");
    return roleOf(start.toString("utf8", 0, fs.readSync(descriptor, start)));
  } catch {
    // What cannot be read cannot be shown to be ours.
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function scanFolder(outDir: string, below: string): [string, Role][] {
  const folder = path.join(outDir, below);
  const entries = attempt("read", folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  const found: [string, Role][] = [];
  for (const entry of entries) {
    if (!entry.isFile() || !sourceFile.test(entry.name)) continue;
    const role = roleOfFile(path.join(folder, entry.name));
    // A subfolder with an index of its own is the output of other specs.
    if (role === "index" && below !== "") return [];
    if (role !== undefined) found.push([below + entry.name, role]);
  }
  const folders = entries.filter((entry) => entry.isDirectory() && !foreignFolders.has(entry.name));
  return found.concat(folders.flatMap((entry) => scanFolder(outDir, `${below}${entry.name}/`)));
}

/** The files in an output folder that carry our header, by path. It follows no symbolic link. */
export function scanOutput(outDir: string): Map<string, Role> {
  return new Map(fs.existsSync(outDir) ? scanFolder(outDir, "") : []);
}
