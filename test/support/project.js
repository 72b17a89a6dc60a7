// A temporary project with some generated classes. It skips formatting, which is most of what
// `monomap generate` costs and is tested with the command line.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { classModule, indexModule } from "../../dist/render/modules.js";
import { readSpecObject } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";

const SUPPORT = fileURLToPath(new URL("../../templates/support", import.meta.url));
const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));

/** `specs` maps class names to specs, and `files` maps names in the project to their text. */
export async function generateProject(specs, files = {}) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "monomap-"));
  const out = path.join(folder, "generated");
  const write = (file, text) => fs.writeFileSync(path.resolve(folder, file), text);

  write("package.json", '{ "type": "module" }');
  for (const [file, text] of Object.entries(files)) write(file, text);
  fs.cpSync(SUPPORT, path.join(out, "support"), { recursive: true });
  const read = await Promise.all(
    Object.entries(specs).map(([name, spec]) =>
      readSpecObject({ name, ...spec }, { cwd: folder, vocabulary: scalars }),
    ),
  );
  const modules = [
    ...read.map((spec) => classModule(spec, out, ".js")),
    indexModule(read, [], ".js"),
  ];
  for (const { stem, code } of modules) write(path.join(out, `${stem}.ts`), code);

  return {
    folder,

    /** Runs a module with a copy of its own of the support code, and returns its exports. */
    load(file = "generated/index.ts") {
      const outfile = path.join(folder, "bundle.cjs");
      buildSync({ entryPoints: [path.join(folder, file)], outfile, bundle: true, format: "cjs" });
      return createRequire(import.meta.url)(outfile);
    },

    /** The project's type errors under `strict`, as `tsc` prints them. */
    typeErrors(lib) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        declaration: true,
        module: "nodenext",
        lib: [lib],
        types: [],
      };
      write("tsconfig.json", JSON.stringify({ compilerOptions }));
      const run = spawnSync(process.execPath, [TSC, "--pretty", "false"], {
        cwd: folder,
        encoding: "utf8",
      });
      return run.stdout + run.stderr;
    },

    remove: () => fs.rmSync(folder, { recursive: true }),
  };
}
