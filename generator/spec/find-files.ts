import { readdir, realpath, stat } from "node:fs/promises";
import { join, resolve } from "node:path";

export const SPEC_EXTENSION = /\.(ya?ml|jsonc?)$/i;

/** Hidden files, editors' leavings, and the JSON that tools keep beside specs. */
const NOT_A_SPEC =
  /^[.#~]|^(node_modules|__MACOSX)$|^(monomap\.config|package(-lock)?|[jt]sconfig(\..+)?|.+\.schema)\.json$/;

/** The absolute paths of the specs in a folder and below it, sorted. None if it does not exist. */
export async function findSpecFiles(specsDir: string): Promise<string[]> {
  const folder = resolve(specsDir);
  const found = (await isFolder(folder)) ? await search(folder, []) : [];
  const keyOf = (file: string): string => file.normalize().replaceAll("\\", "/");
  return found.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** Follows links, except back into one of the `ancestors`. */
async function search(folder: string, ancestors: readonly string[]): Promise<string[]> {
  const real = await realpath(folder);
  if (ancestors.includes(real)) return [];
  const found: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (NOT_A_SPEC.test(entry.name)) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory() || (entry.isSymbolicLink() && (await isFolder(path)))) {
      found.push(...(await search(path, [...ancestors, real])));
    } else if (SPEC_EXTENSION.test(entry.name)) {
      found.push(path);
    }
  }
  return found;
}

async function isFolder(path: string): Promise<boolean> {
  try {
    return (await stat(path)).isDirectory();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(code)) return false;
    throw error;
  }
}
