import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

const source = fileURLToPath(new URL("../../generated", import.meta.url));

/** Copies generated/ without its types. File by file: a bundle turns constants into variables. */
export function stripCatalogue(folder) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const file of readdirSync(source, { recursive: true })) {
    if (!file.endsWith(".ts")) continue;
    const text = readFileSync(join(source, file), "utf8");
    const target = join(folder, file.replace(/\.ts$/, ".js"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, transformSync(text, { loader: "ts", target: "es2022" }).code);
  }
}
