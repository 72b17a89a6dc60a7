// Writes each stored form of each sample to a new folder.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import { compile } from "../../dist/index.js";
import { samples } from "./samples.js";

const folder = process.argv[2];
mkdirSync(folder);
for (const [name, { spec, pairs }] of Object.entries(samples)) {
  const multimap = (await compile(spec)).from(pairs);
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(multimap));
  writeFileSync(join(folder, `${name}.columns`), serialize(multimap.toGroupedColumns()));
  if ("toBuffer" in multimap)
    writeFileSync(join(folder, `${name}.buffer`), new Uint8Array(multimap.toBuffer()));
}
