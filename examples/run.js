// node examples/run.js NAME [ARGUMENT…] runs NAME.ts, since Node 20 does not read TypeScript.
import { readdirSync, renameSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const names = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));
const [name] = process.argv.splice(2, 1);
if (!names.includes(name)) {
  console.error(`Usage: node examples/run.js ${names.join("|")} [ARGUMENT…]`);
  process.exit(2);
}

const source = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
const program = new URL(`../.cache/examples/${name}.js`, import.meta.url);
// Another run may be reading the old file, so the new one replaces it whole.
const outfile = `${fileURLToPath(program)}.${process.pid}`;
buildSync({ entryPoints: [source], outfile, bundle: true, format: "esm", platform: "node" });
renameSync(outfile, program);
await import(program.href);
