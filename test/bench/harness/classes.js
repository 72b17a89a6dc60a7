// Generates the classes of a row into .cache/, under a hash of the specs and of the generator.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("../../../", import.meta.url));
export const cache = join(root, ".cache", "bench");

let generatorHash;

function hashGenerator() {
  const hash = createHash("sha256");
  const files = ["dist", "templates"]
    .flatMap((name) => fs.readdirSync(join(root, name), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort((a, b) => a.localeCompare(b, "en")))
    hash.update(relative(root, file)).update(fs.readFileSync(file));
  return hash.digest("hex");
}

/** `Subject` is the row's own class; its companions are `Subjecta`, `Subjectb` and so on. */
const nameOf = (index) => `Subject${index === 0 ? "" : String.fromCharCode(96 + index)}`;

/** Resolves to the folder that has the row's classes, with one copy of the support code. */
export async function generateClasses(row) {
  const specs = [row.spec, ...row.companions].map((spec, i) => ({ ...spec, name: nameOf(i) }));
  generatorHash ??= hashGenerator();
  const hash = createHash("sha256").update(generatorHash).update(JSON.stringify(specs));
  const folder = join(cache, "classes", hash.digest("hex").slice(0, 16));
  if (fs.existsSync(folder)) return folder;

  const { generate } = await import(pathToFileURL(join(root, "dist", "index.js")).href);
  const files = [];
  for (const spec of specs) files.push(...(await generate(spec, { format: "js", cwd: root })));

  // A folder gets its name only when it is whole.
  const draft = `${folder}.${process.pid}`;
  for (const [path, text] of files) {
    fs.mkdirSync(dirname(join(draft, path)), { recursive: true });
    fs.writeFileSync(join(draft, path), text);
  }
  if (fs.existsSync(folder)) fs.rmSync(draft, { recursive: true });
  else fs.renameSync(draft, folder);
  return folder;
}

export async function loadClass(folder, index) {
  const name = nameOf(index);
  const module = await import(pathToFileURL(join(folder, `${name.toLowerCase()}.js`)).href);
  return module[name];
}
