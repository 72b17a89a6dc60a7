import { afterAll, it } from "vitest";
import { Project, removeProjects } from "../cli/project.js";
import { installLine, repository } from "./pack.js";
import { expectStandalone } from "./standalone.js";

afterAll(removeProjects);

it("builds itself when installed from a git URL", { timeout: 600_000 }, async () => {
  const app = new Project({
    "package.json": { type: "module" },
    "specs/cell-index.json": { key: { x: "int32", y: "int32" }, value: "uint32" },
  });
  const env = {
    REPOSITORY: await repository(),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };
  await app.must("sh", ["-c", installLine("npm")], { env });
  await app.must("npx", ["--no", "monomap", "generate"]);
  await expectStandalone(app);
});
