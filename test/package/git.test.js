import { expect, it } from "vitest";
import { Project, tiny } from "../cli/project.js";
import { installLine, repository } from "./pack.js";

it("builds itself when installed from a git URL", { timeout: 600_000 }, async () => {
  const app = new Project({ "package.json": {}, "specs/tags.yaml": tiny });
  const env = {
    REPOSITORY: await repository(),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };
  await app.must("sh", ["-c", installLine("npm")], { env });
  expect(await app.must("npx", ["--no", "monomap", "generate"])).toContain(
    "wrote generated/tags.ts",
  );
});
