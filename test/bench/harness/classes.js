// Generates the classes of a run into .cache/, under a hash of the specs and of the generator.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("../../../", import.meta.url));
export const cache = join(root, ".cache", "bench");

const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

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

function classOf(spec) {
  const id = digest(JSON.stringify(spec));
  return { spec, name: `Subject${id}`, stem: `subject-${id}` };
}

const classesOf = (row) => [row.spec, ...row.companions].map(classOf);

/** Generates the classes of all these rows at once, and returns the folder that has them. */
export function generateClasses(rows) {
  const classes = new Map(rows.flatMap(classesOf).map((each) => [each.stem, each]));
  const folder = join(cache, "classes", digest([hashGenerator(), ...classes.keys()].join()));
  if (fs.existsSync(folder)) return folder;

  // A folder gets its name only when it is whole.
  const draft = `${folder}.${process.pid}`;
  const specs = join(draft, "specs");
  try {
    fs.mkdirSync(specs, { recursive: true });
    for (const { spec, name, stem } of classes.values()) {
      fs.writeFileSync(join(specs, `${stem}.json`), JSON.stringify({ name, ...spec }));
    }
    const bin = join(root, "dist", "cli", "main.js");
    const args = [bin, "generate", "--specs", specs, "--out", join(draft, "out"), "--format", "js"];
    execFileSync(process.execPath, args, { stdio: "pipe" });
    if (!fs.existsSync(folder)) fs.renameSync(join(draft, "out"), folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The file of a row's own class, at index 0, or of one of its companions. */
export const classFile = (folder, row, index) => join(folder, `${classesOf(row)[index].stem}.js`);

export async function loadClass(folder, row, index) {
  const module = await import(pathToFileURL(classFile(folder, row, index)).href);
  return module[classesOf(row)[index].name];
}
