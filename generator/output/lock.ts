import { createHash } from "node:crypto";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { lock } from "proper-lockfile";
import { MonomapError, summaryOf } from "../render/error.js";
import { realPath } from "../render/paths.js";

/** A run that was killed holds its lock for this many milliseconds. */
const stale = 15_000;
/** Tries for ten minutes. */
const retries = { retries: 6000, factor: 1, minTimeout: 100 };

let held: string | undefined;

/** Runs `work` while no other process of this user writes to the folder. Calls may nest. */
export async function whileLocked<T>(outDir: string, work: () => Promise<T>): Promise<T> {
  const folder = realPath(outDir);
  if (held === folder) return work();
  // The lock lies outside the project, so that a run which fails has written nothing there.
  const digest = createHash("sha256").update(`${homedir()}\0${folder}`).digest("hex");
  const name = path.join(tmpdir(), `monomap-${digest.slice(0, 16)}`);
  // A run that was paused may lose its lock. It still replaces each file whole.
  const options = { realpath: false, stale, update: 1000, onCompromised: () => undefined };
  const release = await lock(name, options)
    .catch((error: NodeJS.ErrnoException) =>
      error.code === "ELOCKED" ? lock(name, { ...options, retries }) : Promise.reject(error),
    )
    .catch((cause: unknown) => {
      throw new MonomapError(`Cannot lock ${outDir}: ${summaryOf(cause)}`, { cause });
    });
  held = folder;
  try {
    return await work();
  } finally {
    held = undefined;
    await release().catch(() => undefined);
  }
}
