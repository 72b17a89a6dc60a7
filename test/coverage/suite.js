// Runs the contract suite, and nothing else, on the compiled catalogue. `measure.js` starts it under c8.

import { load } from "../contract/workshop.js";
import { readCatalogue } from "./catalogue.js";

const { verifyClass } = load("./dist/contract/verify.js");

const [index, ...names] = process.argv.slice(2);
const library = load(index);

for (const spec of await readCatalogue(names)) {
  const { passed, failures } = await verifyClass({ spec, library, seed: 1, effort: "full" });
  console.log(`${spec.name}: ${passed} cases passed`);
  for (const { name, report } of failures) console.error(`${spec.name} > ${name}\n${report}\n`);
  if (failures.length > 0) process.exitCode = 1;
}
