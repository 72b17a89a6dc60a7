// What the codecs share in reading JSON.

import { describe } from "./errors.js";

export type Fields = Readonly<Record<string, unknown>>;

export function malformed(expected: string, json: unknown): never {
  throw new TypeError(`expected ${expected}, got ${describe(json)}`);
}

/** Runs `read`, and puts `place` before the message of a `TypeError` from it. */
export function readingAt<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TypeError ? new TypeError(`${place}: ${error.message}`) : error;
  }
}

export function isRecord(json: unknown): json is Fields {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** What `json` holds under `tag` if that is its only field, as in `{ "$undefined": true }`. */
export function tagged(json: unknown, tag: string): unknown {
  const isTagged = isRecord(json) && Object.hasOwn(json, tag) && Object.keys(json).length === 1;
  return isTagged ? json[tag] : undefined;
}
