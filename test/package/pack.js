import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { Project, root } from "../cli/project.js";

/** Gives the path of the package's tarball. */
export async function pack() {
  const manifest = JSON.parse(fs.readFileSync(`${root}package.json`, "utf8"));
  // Packing runs `prepare`, which would rebuild dist/ under the other tests. So a copy is packed.
  const copy = new Project({ "package.json": { ...manifest, scripts: {} } });
  for (const name of [...manifest.files, "README.md", "LICENSE"]) {
    fs.cpSync(root + name, copy.path(name), { recursive: true });
  }
  return copy.path((await copy.must("npm", ["pack", "--silent"])).trim());
}

const sources = ["generator", "templates", "package.json", "package-lock.json", ".gitignore"];

/** Gives the URL of a git repository with all that the build needs. */
export async function repository() {
  const repo = new Project();
  for (const name of [...sources, "tsconfig.json", "tsconfig.build.json"]) {
    fs.cpSync(root + name, repo.path(name), { recursive: true });
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await repo.must("git", ["init"]);
  await repo.must("git", ["add", "."]);
  await repo.must("git", [...author, "commit", "--no-gpg-sign", "--no-verify", "-m", "Sources"]);
  return pathToFileURL(repo.dir).href;
}

/** The README's line that installs from `$REPOSITORY` with npm or pnpm. */
export function installLine(client) {
  const readme = fs.readFileSync(`${root}README.md`, "utf8");
  return new RegExp(`^${client} .*REPOSITORY.*`, "m").exec(readme)[0];
}
