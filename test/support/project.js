// A temporary project in which the built command line has generated some specs.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** `specs` maps class names to specs, and `files` maps paths in the project to text. */
export function generateProject(specs, { format = "js", files = {} } = {}) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "monomap-"));
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  };
  write("package.json", '{ "type": "module" }');
  for (const [file, text] of Object.entries(files)) write(file, text);
  for (const [name, spec] of Object.entries(specs)) {
    write(`specs/${name}.json`, JSON.stringify({ name, ...spec }));
  }
  execFileSync(process.execPath, [MAIN, "generate", "--format", format], {
    cwd: folder,
    stdio: "pipe",
  });
  return {
    folder,
    // `require`, so that Node loads the files as they are and the test runner does not rewrite them.
    load: (file = "generated/index.js") => createRequire(import.meta.url)(path.join(folder, file)),
    remove: () => fs.rmSync(folder, { recursive: true }),
  };
}
