import { readFile, stat } from "node:fs/promises";
import { LIMITS, TOO_LARGE } from "../limits.js";
import { Problem, WHOLE_FILE, type Problems } from "../problem.js";
import { decode } from "./decode.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
};

/** A spec file's text. A file past the limit is refused unread. */
export async function readText(file: string, problems: Problems): Promise<string> {
  const stats = await stat(file).catch(unreadable);
  if (!stats.isFile()) throw new Problem(WHOLE_FILE, "The spec cannot be read: it is not a file.");
  if (stats.size > LIMITS.bytes) throw new Problem(WHOLE_FILE, TOO_LARGE);
  return decode(await readFile(file).catch(unreadable), problems);
}

function unreadable({ code = "", message }: NodeJS.ErrnoException): never {
  throw new Problem(WHOLE_FILE, `The spec cannot be read: ${CAUSES[code] ?? message}.`);
}
