import fs from "node:fs";
import { Project, root } from "../cli/project.js";

/** Gives the path of the package's tarball. */
export async function pack() {
  const manifest = JSON.parse(fs.readFileSync(`${root}package.json`, "utf8"));
  // Packing runs `prepare`, which would rebuild dist/ under the other tests. So a copy is packed.
  const copy = new Project({ "package.json": { ...manifest, scripts: {} } });
  for (const name of manifest.files) fs.cpSync(root + name, copy.path(name), { recursive: true });
  return copy.path((await copy.must("npm", ["pack", "--silent"])).trim());
}
