import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import stubborn from "stubborn-fs";
import type { Change } from "./compare.js";
import { attempt } from "./failure.js";
import { draftsIn } from "./scan.js";

/** Windows refuses to replace a file for as long as an editor or a virus scanner reads it. */
const rename = stubborn.retry.renameSync({ timeout: 2000 });

/** Removes the folders from `folder` up to, but not including, `top`, for as long as they are empty. */
function removeEmptyFolders(folder: string, top: string): void {
  try {
    for (; folder !== top; folder = path.dirname(folder)) fs.rmdirSync(folder);
  } catch {
    // It holds something, so it stays.
  }
}

/**
 * Writes all the texts beside their files, calls `whenStaged`, and then moves them into place. So
 * each file is replaced whole, and a full disk or an unwritable folder stops it before any is.
 */
export function replaceFiles(
  texts: ReadonlyMap<string, string | Uint8Array>,
  whenStaged?: () => void,
): void {
  const staged = new Map<string, string>();
  try {
    for (const [file, text] of texts) {
      const draft = path.join(path.dirname(file), `.monomap-${randomBytes(6).toString("hex")}.tmp`);
      attempt("write", file, () => {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        const old = fs.statSync(file, { throwIfNoEntry: false });
        staged.set(file, draft);
        fs.writeFileSync(draft, text, { flag: "wx" });
        if (old !== undefined) fs.chmodSync(draft, old.mode);
      });
    }
    whenStaged?.();
    for (const [file, draft] of staged) attempt("write", file, () => rename(draft, file));
  } finally {
    for (const draft of staged.values()) if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

/** Carries out what `compareOutput` found. */
export function applyChanges(outDir: string, changes: readonly Change[]): void {
  const texts = new Map<string, string>();
  const stale = draftsIn(outDir);
  for (const change of changes) {
    const file = path.join(outDir, change.path);
    if (change.status === "stale") stale.push(file);
    else texts.set(file, change.expected);
  }
  // Stale files go first: where case is ignored, one of them may be a new file by its old name.
  replaceFiles(texts, () => {
    for (const file of stale) attempt("remove", file, () => fs.rmSync(file));
  });
  for (const file of stale) removeEmptyFolders(path.dirname(file), path.resolve(outDir));
}
