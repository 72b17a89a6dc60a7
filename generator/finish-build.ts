// The last step of the build: writes the files of the package that the compiler does not.
import { copyFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { configJsonSchema } from "./project/config.js";
import { NO_CONFIG } from "./render/paths.js";
import { fixedFormatter } from "./render/prettier.js";
import { digestOf } from "./render/source/digest.js";
import { stemsIn, type LibraryModule } from "./render/source/library.js";
import { readTemplate, writePrepared } from "./render/source/template-files.js";
import { precompile, templateNames } from "./render/source/templates.js";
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

writeFileSync(NO_CONFIG, "{}\n");

for (const name of templateNames) {
  const source = readTemplate(`${name}.hbs`);
  writePrepared(`${name}.hbs`, source, precompile(name, source));
}

for (const stem of stemsIn("local")) {
  const source = readTemplate(`${stem}.ts`);
  writePrepared(`${stem}.ts`, source, digestOf(source));
}

const formatter = await fixedFormatter();
for (const stem of stemsIn("support")) {
  const file = `${stem}.ts`;
  const source = readTemplate(file);
  const { declarations } = digestOf(await formatter.format(file, source));
  const laidOut = { style: await formatter.styleOf(file), declarations };
  writePrepared(file, source, { ...digestOf(source), laidOut } satisfies LibraryModule);
}

buildSync({
  entryPoints: [built("contract/commonjs.js")],
  outfile: built("contract/commonjs.cjs"),
  bundle: true,
  format: "cjs",
  platform: "node",
  // These can be required. What is only an ES module is taken in.
  external: ["@babel/*", "jsonc-parser", "ts-morph", "yaml", "zod"],
});
copyFileSync(built("contract/commonjs.d.ts"), built("contract/commonjs.d.cts"));
