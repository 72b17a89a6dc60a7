import path from "node:path";
import type { Change } from "../output/compare.js";
import { driftOf, type Drift } from "../output/diff.js";
import type { Flags } from "../project/choices.js";
import { shown } from "../project/paths.js";
import { plural } from "../spec/words.js";
import { annotate } from "./github.js";
import { paint, shellWord } from "./terminal.js";

const meanings = {
  changed: "This file differs from what its spec generates.",
  missing: "This file has not been generated.",
  stale: "No spec generates this file any more.",
} as const;

/** Without --diff, no more lines of diff are shown than this. */
const MOST_LINES = 40;

const lineStyles = new Map<string, "red" | "green" | "cyan">([
  ["-", "red"],
  ["+", "green"],
  ["@", "cyan"],
]);

/** The `generate` command that acts on the same folders, in the same format, as these flags. */
export function generateCommand(flags: Flags): string {
  const { config, specs, out, format, importExtension, formatter, header } = flags;
  const given = {
    config,
    specs,
    out,
    format,
    "import-extension": importExtension,
    formatter,
    header,
  };
  const words = Object.entries(given).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, shellWord(value)],
  );
  return ["npx monomap generate", ...words].join(" ");
}

export function driftsOf(changes: readonly Change[], outDir: string): Drift[] {
  return changes.flatMap((change) => driftOf(change, shown(path.join(outDir, change.path))) ?? []);
}

function colored(diff: string): string {
  return diff.replace(/^.+$/gm, (line) => {
    const style = lineStyles.get(line.charAt(0));
    return style === undefined ? line : paint(process.stdout, style, line);
  });
}

function annotations(drifts: readonly Drift[], fix: string): string[] {
  return annotate(
    drifts.map((drift) => ({
      file: path.resolve(drift.path),
      line: drift.line,
      title: `Generated file is ${drift.status}`,
      message: `${meanings[drift.status]} Run: ${fix}`,
    })),
  );
}

/** The first lines of the diffs. A file that is missing or stale comes last, since it says least. */
function startOf(drifts: readonly Drift[]): string {
  const lines: string[] = [];
  const isWhole = (drift: Drift): number => Number(drift.status !== "changed");
  for (const drift of drifts.toSorted((a, b) => isWhole(a) - isWhole(b))) {
    lines.push(...drift.diff().split(/(?<=\n)/));
    if (lines.length > MOST_LINES) {
      return `${lines.slice(0, MOST_LINES - 1).join("")}… Add --diff to see the rest.\n`;
    }
  }
  return lines.join("");
}

export function printDrifts(drifts: readonly Drift[], fix: string, inFull: boolean): void {
  if (drifts.length === 0) return console.log("The output is up to date.");
  console.log(colored(inFull ? drifts.map((drift) => drift.diff()).join("") : startOf(drifts)));
  for (const line of annotations(drifts, fix)) console.log(line);
  for (const drift of drifts) console.log(`${drift.status.padEnd(7)} ${drift.path}`);
  console.log(`\n${plural(drifts.length, "file is", "files are")} out of date. Run: ${fix}`);
}

/** Standard output holds the JSON and nothing else. */
export function printDriftsAsJson(drifts: readonly Drift[], fix: string): void {
  const items = drifts.map((one) => ({ path: one.path, status: one.status, diff: one.diff() }));
  console.log(JSON.stringify(items, null, 2));
  for (const line of annotations(drifts, fix)) console.error(line);
}
