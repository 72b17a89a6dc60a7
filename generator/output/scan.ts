import fs from "node:fs";
import path from "node:path";
import { roleOf, type Role } from "../render/header.js";
import { attempt } from "./failure.js";

const sourceFile = /\.[cm]?[jt]s$/;
const draftName = /^\.monomap-[0-9a-f]{12}\.tmp$/;
const foreignFolders = new Set(["node_modules", ".git"]);

function roleOfFile(file: string): Role | undefined {
  try {
    return roleOf(fs.readFileSync(file, "utf8"));
  } catch {
    // What cannot be read cannot be shown to be ours.
    return undefined;
  }
}

/** What a file of the output folder is: one with our header, or one that a run was writing. */
type Found = Role | "draft";

function scanFolder(outDir: string, below: string): [string, Found][] {
  const folder = path.join(outDir, below);
  const entries = attempt("read", folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  const found: [string, Found][] = [];
  for (const entry of entries) {
    if (entry.isFile() && draftName.test(entry.name)) found.push([below + entry.name, "draft"]);
    if (!entry.isFile() || !sourceFile.test(entry.name)) continue;
    const role = roleOfFile(path.join(folder, entry.name));
    // A subfolder with an index of its own is the output of other specs.
    if (role === "index" && below !== "") return [];
    if (role !== undefined) found.push([below + entry.name, role]);
  }
  const folders = entries.filter((entry) => entry.isDirectory() && !foreignFolders.has(entry.name));
  return found.concat(folders.flatMap((entry) => scanFolder(outDir, `${below}${entry.name}/`)));
}

/** It follows no symbolic link. */
function scan(outDir: string): [string, Found][] {
  return fs.existsSync(outDir) ? scanFolder(outDir, "") : [];
}

/** The files in an output folder that carry our header, by path. */
export function scanOutput(outDir: string): Map<string, Role> {
  return new Map(scan(outDir).filter((entry): entry is [string, Role] => entry[1] !== "draft"));
}

/** The drafts that a run which was cut short has left in an output folder. */
export function draftsIn(outDir: string): string[] {
  return scan(outDir).flatMap(([file, found]) =>
    found === "draft" ? path.join(outDir, file) : [],
  );
}
