// npm run coverage [-- [--partial] [--reuse] [spec…]]
//
// Fails unless the contract suite alone runs every line of generated/ that allowed.js does not name.
//   --partial  also lists the lines that ran only in part
//   --reuse    reports on the last run's counts
//   spec…      looks at these classes only, and not at the support files

import path from "node:path";
import { parseArgs } from "node:util";
import { root } from "../contract/workshop.js";
import { ALLOWED, allows, UNREACHED } from "./allowed.js";
import { GENERATED } from "./catalogue.js";
import { gapsIn } from "./gaps.js";
import { measure, readCounts } from "./measure.js";
import { describeGaps } from "./report.js";

const { values: options, positionals: stems } = parseArgs({
  options: { partial: { type: "boolean" }, reuse: { type: "boolean" } },
  allowPositionals: true,
});

const folder = path.join(root, ".cache/coverage");
if (!options.reuse) measure(folder, stems);

const isWhole = stems.length === 0;
const files = readCounts(folder)
  .filter((counts) => isWhole || stems.includes(path.relative(GENERATED, counts.path).slice(0, -3)))
  .map((counts) => gapsIn(counts, GENERATED));
const lines = files.reduce((sum, file) => sum + file.lines, 0);
const entries = [...ALLOWED, ...UNREACHED];
const isAllowed = (gap) => entries.some((entry) => allows(entry, gap));
const missed = files.flatMap(({ whole }) => whole);
const uncovered = missed.filter((gap) => !isAllowed(gap));
const partial = files.flatMap((file) => file.partial).filter((gap) => !isAllowed(gap));

if (options.partial) console.log(`\nRun in part:\n\n${describeGaps(partial)}`);
if (uncovered.length > 0) console.log(`\nNever run:\n\n${describeGaps(uncovered)}`);

console.log(`\nThe suite ran ${lines - missed.length} of ${lines} lines in ${files.length} files.`);
let stale = 0;
for (const entry of entries) {
  const { length } = missed.filter((gap) => allows(entry, gap));
  const excuse = entry.test ? `allowed, see test/${entry.test}` : "not reached";
  if (length > 0) console.log(`${length} ${excuse}: ${entry.what}`);
  else if (isWhole) console.log(`No longer needed in allowed.js: ${entry.what}`);
  if (length === 0 && isWhole) stale++;
}
console.log(`${uncovered.length} are not covered and not allowed.`);
if (lines === 0 || uncovered.length > 0 || stale > 0) process.exitCode = 1;
