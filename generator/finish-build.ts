// The last step of the build: writes the exports of the package that the compiler does not.
import { copyFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { configJsonSchema } from "./project/config.js";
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
