import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Change } from "./compare.js";

/** A difference that `check` reports. */
export interface Drift {
  readonly path: string;
  readonly status: Change["status"];
  /** The first line of the file that differs. */
  readonly line: number;
  /** A unified diff from the file as it is to the file as it should be. It can take a second. */
  diff(): string;
}

/** The drift that a change stands for, under the name `path`. Line endings alone are no drift. */
export function driftOf({ status, actual, expected }: Change, path: string): Drift | undefined {
  const [from, to] = [actual.replaceAll("\r\n", "\n"), expected.replaceAll("\r\n", "\n")];
  if (from === to) return undefined;
  const wanted = to.split(/(?<=\n)/);
  const line = [...from.split(/(?<=\n)/), ""].findIndex((text, i) => text !== wanted[i]) + 1;
  const fromName = status === "missing" ? "/dev/null" : `a/${path}`;
  const toName = status === "stale" ? "/dev/null" : `b/${path}`;
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const diff = () => createTwoFilesPatch(fromName, toName, from, to, "", "", options);
  return { path, status, line, diff };
}
