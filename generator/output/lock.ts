import { createHash } from "node:crypto";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { lock } from "proper-lockfile";
import { MonomapError, summaryOf } from "../render/error.js";
import { realPath } from "../render/paths.js";

/** A run that was killed while it wrote holds its lock for this long. */
export const STALE_SECONDS = 10;
/** Tries for ten minutes. */
const retries = { retries: 6000, factor: 1, minTimeout: 100 };

/**
 * Runs `work` while no other process of this user writes to the folder. It must be brief: the lock
 * goes stale while the event loop is blocked.
 */
export async function whileLocked<T>(
  outDir: string,
  onWait: () => void,
  work: () => Promise<T>,
): Promise<T> {
  // The lock lies outside the project, so that a run which fails has written nothing there.
  const digest = createHash("sha256").update(`${homedir()}\0${realPath(outDir)}`);
  const name = path.join(tmpdir(), `monomap-${digest.digest("hex").slice(0, 16)}`);
  // A run that was paused may lose its lock. It still replaces each file whole.
  const options = { realpath: false, stale: 1000 * STALE_SECONDS, onCompromised: () => undefined };
  const release = await lock(name, options)
    .catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ELOCKED") throw error;
      onWait();
      return lock(name, { ...options, retries });
    })
    .catch((cause: unknown) => {
      throw new MonomapError(`Cannot lock ${outDir}: ${summaryOf(cause)}`, { cause });
    });
  try {
    return await work();
  } finally {
    await release().catch(() => undefined);
  }
}
