import type { Comparison } from "../bench/index.js";
import type { Measurement } from "../bench/measure.js";
import { list } from "../spec/words.js";

/** Our figure beside that of whichever form of the hand-written class has the best. */
function cells(
  { ours, peers }: Comparison,
  name: string,
  unit: string,
  figureOf: (measurement: Measurement) => number,
): string[] {
  const figures = [...peers].map(([form, peer]) => ({ form, theirs: figureOf(peer) }));
  const { form, theirs } = figures.reduce((best, next) =>
    next.theirs < best.theirs ? next : best,
  );
  const own = figureOf(ours);
  const gain = own > 0 && theirs > 0 ? `${(theirs / own).toFixed(2)}×` : "";
  return [name, `${own.toFixed(1)} ${unit}`, `${theirs.toFixed(1)} ${unit}`, gain, form];
}

function tableOf(name: string, comparison: Comparison): string {
  const table = [
    ["", name, "Map by hand", "gain", "its best form"],
    ...comparison.ours.rows.map((row, i) =>
      cells(comparison, row.name, "ns", ({ rows }) => rows[i]?.nanoseconds ?? NaN),
    ),
    cells(comparison, "memory, per pair", " B", ({ bytes, size }) => bytes / size),
  ];
  const width = (column: number) => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, i: number) =>
    i % 4 ? cell.padStart(width(i)) : cell.padEnd(width(i));
  return table.map((row) => row.map(pad).join("   ").trimEnd()).join("\n");
}

/** Prints the table if all contenders gave the same answers, and tells whether they did. */
export function printComparison(name: string, comparison: Comparison): boolean {
  const { ours, peers, added, caveats } = comparison;
  const wrong = ours.rows.filter((row, i) =>
    [...peers.values()].some(({ rows }) => row.answer !== rows[i]?.answer),
  );
  if (wrong.length > 0) {
    const steps = wrong.map((row) => row.name).join("; ");
    console.error(`The two give different answers (${steps}). Try \`monomap verify\`.`);
    return false;
  }
  console.log(`\n${name}: ${ours.description}, on Node ${process.versions.node}\n`);
  console.log(tableOf(name, comparison));
  const checked =
    ours.rows.length > 1 ? "Both gave the same answers." : "No other member of the class is timed.";
  console.log(`\n${checked} A gain below 1× is a loss.`);
  if (added.length > 0)
    console.log(`To be filled, the class was also given ${list(added, "and")}.`);
  console.log(`The hand-written Map ${caveats.join("; ")}.`);
  console.log("Memory leaves out the strings and objects that a collection only refers to.");
  return true;
}
