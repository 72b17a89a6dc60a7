import { structuredPatch, type StructuredPatchHunk } from "diff";
import type { Change } from "./compare.js";

/** A difference that `check` reports. */
export interface Drift {
  readonly path: string;
  readonly status: Change["status"];
  /** A unified diff from the file as it is to the file as it should be. */
  readonly diff: string;
  /** The first line of the file that differs. */
  readonly line: number;
}

/** The search for a shortest diff is quadratic. Past this many edits, the whole file is shown. */
const maxEditLength = 2000;

function hunksOf(actual: string, expected: string): StructuredPatchHunk[] {
  const between = (from: string, to: string) => structuredPatch("", "", from, to).hunks;
  if (actual === "" || expected === "") return between(actual, expected);
  const options = { context: 3, maxEditLength };
  const patch = structuredPatch("", "", actual, expected, undefined, undefined, options);
  if (patch !== undefined) return patch.hunks;
  const [removed, added] = [between(actual, "")[0], between("", expected)[0]];
  if (removed === undefined || added === undefined) return [];
  return [{ ...removed, newLines: added.newLines, lines: [...removed.lines, ...added.lines] }];
}

function range(start: number, lines: number): string {
  return `${lines === 0 ? start - 1 : start},${lines}`;
}

/** The drift that a change stands for, under the name `path`. Line endings alone are no drift. */
export function driftOf({ status, actual, expected }: Change, path: string): Drift | undefined {
  const hunks = hunksOf(actual.replaceAll("\r\n", "\n"), expected.replaceAll("\r\n", "\n"));
  const [first] = hunks;
  if (first === undefined) return undefined;
  const lines = [
    `--- ${status === "missing" ? "/dev/null" : `a/${path}`}`,
    `+++ ${status === "stale" ? "/dev/null" : `b/${path}`}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
  ];
  const line = first.oldStart + first.lines.findIndex((text) => !text.startsWith(" "));
  return { path, status, diff: `${lines.join("\n")}\n`, line };
}
