import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, it } from "vitest";
import { Project, removeProjects, root } from "../cli/project.js";
import { expectStandalone } from "./standalone.js";

afterAll(removeProjects);

const sources = ["generator", "templates", "package.json", "package-lock.json", ".gitignore"];

it("builds itself when installed from a git URL", { timeout: 600_000 }, async () => {
  const repo = new Project();
  for (const name of [...sources, "tsconfig.json", "tsconfig.build.json"]) {
    fs.cpSync(root + name, repo.path(name), { recursive: true });
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await repo.must("git", ["init"]);
  await repo.must("git", ["add", "."]);
  await repo.must("git", [...author, "commit", "--no-gpg-sign", "--no-verify", "-m", "Sources"]);

  const app = new Project({
    "package.json": { type: "module" },
    "specs/cell-index.json": { key: { x: "int32", y: "int32" }, value: "uint32" },
  });
  await app.npmInstall(`git+${pathToFileURL(repo.dir).href}`);
  await app.must("npx", ["--no", "monomap", "generate"]);
  await expectStandalone(app);
});
