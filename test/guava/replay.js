// Replays any folder of traces. See README.md for the options.
import { parseArgs } from "node:util";
import { generateProject } from "../support/project.js";
import { readCases, replay, specsOf } from "./trace.js";

const { values: options } = parseArgs({
  options: { traces: { type: "string" }, only: { type: "string" }, types: { type: "string" } },
});

const cases = readCases(options);
if (cases.length === 0) throw new Error("No trace matches --only and --types");

const project = await generateProject(specsOf(cases));
const library = project.load();
const differences = cases.flatMap((each) => replay(each, library) ?? []);

for (const difference of differences) console.log(difference);
if (differences.length === 0) project.remove();
else console.log(`The classes are in ${project.folder}`);
console.log(`guava: ${cases.length - differences.length} passed, ${differences.length} failed`);
process.exitCode = differences.length === 0 ? 0 : 1;
