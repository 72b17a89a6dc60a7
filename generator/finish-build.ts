// The last step of the build: writes the files of the package that the compiler does not.
import { copyFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { configJsonSchema } from "./project/config.js";
import { fixedFormatter } from "./render/prettier.js";
import { digestOf } from "./render/source/digest.js";
import { modulesIn } from "./render/source/library.js";
import {
  PREPARED,
  readSupportModule,
  type SupportModule,
} from "./render/source/support-modules.js";
import { supportStem } from "./render/support.js";
import { specJsonSchema } from "./spec/index.js";
import { scalars } from "./types/scalars/index.js";

const built = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

const schemas = {
  "schema.json": specJsonSchema(scalars),
  "config-schema.json": configJsonSchema(),
};
for (const [file, schema] of Object.entries(schemas)) {
  writeFileSync(built(file), `${JSON.stringify(schema, null, 2)}\n`);
}

const formatter = await fixedFormatter();
const prepared: Record<string, SupportModule> = {};
for (const stem of modulesIn("support").map(supportStem)) {
  const [module, file] = [readSupportModule(stem), `${stem}.ts`];
  const { declarations } = digestOf(await formatter.format(file, module.source), stem);
  prepared[stem] = { ...module, laidOut: { style: await formatter.styleOf(file), declarations } };
}
writeFileSync(PREPARED, JSON.stringify(prepared));

buildSync({
  entryPoints: [built("contract/commonjs.js")],
  outfile: built("contract/commonjs.cjs"),
  bundle: true,
  format: "cjs",
  platform: "node",
  // These can be required. What is only an ES module is taken in.
  external: ["@babel/*", "fast-check", "jsonc-parser", "ts-morph", "yaml", "zod"],
});
copyFileSync(built("contract/commonjs.d.ts"), built("contract/commonjs.d.cts"));
