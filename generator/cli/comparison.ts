import { againstBest, align, median, type Ratio } from "../bench/engine/figures.js";
import type { Comparison } from "../bench/index.js";
import { list } from "../spec/words.js";

function cells(name: string, unit: string, { ours, theirs = NaN, peer = "" }: Ratio): string[] {
  const gain = ours > 0 && theirs > 0 ? `${(theirs / ours).toFixed(2)}×` : "";
  return [name, `${ours.toFixed(1)} ${unit}`, `${theirs.toFixed(1)} ${unit}`, gain, peer];
}

/** Prints each of our figures beside that of whichever form of the hand-written class has the best. */
export function printComparison({ contenders, added, caveats }: Comparison): void {
  const { name, description, times } = contenders[0]!;
  const operations = Object.keys(times);
  const timeOf = (operation: string) =>
    againstBest(contenders, (each) => median(each.times[operation]));
  const memory = againstBest(contenders, ({ bytes }) => bytes);
  const table = [
    ["", name, "Map by hand", "gain", "its best form"],
    ...operations.map((operation) => cells(operation, "ns", timeOf(operation))),
    cells("memory, per pair", " B", memory),
  ];
  console.log(`\n${name}: ${description}, on Node ${process.versions.node}\n`);
  console.log(align(table, (column) => column % 4 === 0).join("\n"));
  const checked =
    operations.length > 1
      ? "Both gave the same answers."
      : "No other member of the class is timed.";
  console.log(`\n${checked} A gain below 1× is a loss.`);
  if (added.length > 0)
    console.log(`To be filled, the class was also given ${list(added, "and")}.`);
  console.log(`The hand-written Map ${caveats.join("; ")}.`);
  console.log("Memory leaves out the strings and objects that a collection only refers to.");
}
