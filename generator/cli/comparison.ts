import type { Comparison } from "../bench/index.js";
import type { Measurement } from "../bench/measure.js";

function cells(name: string, unit: string, ours: number, theirs: number): string[] {
  const gain = ours > 0 && theirs > 0 ? `${(theirs / ours).toFixed(2)}×` : "";
  return [name, `${ours.toFixed(1)} ${unit}`, `${theirs.toFixed(1)} ${unit}`, gain];
}

/** The two measurements side by side, with how many times better the first is. */
function tableOf(name: string, ours: Measurement, theirs: Measurement): string {
  const table = [
    ["", name, "Map by hand", "gain"],
    ...ours.rows.map((row, i) =>
      cells(row.name, "ns", row.nanoseconds, theirs.rows[i]?.nanoseconds ?? NaN),
    ),
    cells("memory, per pair", " B", ours.bytes / ours.size, theirs.bytes / theirs.size),
  ];
  const width = (column: number) => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, i: number) => (i ? cell.padStart(width(i)) : cell.padEnd(width(i)));
  return table.map((row) => row.map(pad).join("   ")).join("\n");
}

/** Prints the table if both contenders gave the same answers, and tells whether they did. */
export function printComparison(name: string, { ours, theirs, caveats }: Comparison): boolean {
  const wrong = ours.rows.filter((row, i) => row.answer !== theirs.rows[i]?.answer);
  if (wrong.length > 0) {
    const steps = wrong.map((row) => row.name).join("; ");
    console.error(`The two give different answers (${steps}). Try \`monomap verify\`.`);
    return false;
  }
  console.log(`\n${name}: ${ours.description}, on Node ${process.versions.node}\n`);
  console.log(tableOf(name, ours, theirs));
  console.log("\nBoth gave the same answers. A gain below 1× is a loss.");
  console.log(`The hand-written Map ${caveats.join("; ")}.`);
  console.log("Memory leaves out the strings and objects that a collection only refers to.");
  return true;
}
