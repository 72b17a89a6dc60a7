// Writes these stored forms of each sample to a new folder: `record.js v2 buffer`.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import { compile } from "../../dist/index.js";
import { samples } from "./samples.js";

const [folder, ...forms] = process.argv.slice(2);
const WRITERS = {
  json: (multimap) => JSON.stringify(multimap),
  columns: (multimap) => serialize(multimap.toGroupedColumns()),
  buffer: (multimap) => multimap.toBuffer && new Uint8Array(multimap.toBuffer()),
};

mkdirSync(folder);
for (const [name, { spec, pairs }] of Object.entries(samples)) {
  const multimap = (await compile(spec)).from(pairs);
  for (const form of forms) {
    const content = WRITERS[form](multimap);
    if (content) writeFileSync(join(folder, `${name}.${form}`), content);
  }
}
