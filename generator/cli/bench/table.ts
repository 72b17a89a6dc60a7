import type { Measurement } from "./measure.js";

function cells(name: string, unit: string, ours: number, theirs: number): string[] {
  const gain = ours > 0 && theirs > 0 ? `${(theirs / ours).toFixed(2)}×` : "";
  return [name, `${ours.toFixed(1)} ${unit}`, `${theirs.toFixed(1)} ${unit}`, gain];
}

/** The two measurements side by side, with how many times better the first is. */
export function tableOf(name: string, ours: Measurement, theirs: Measurement): string {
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
