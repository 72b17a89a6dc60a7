import { expect, test } from "vitest";
import { Project } from "../cli/project.js";

test("naming a spec while the config has a wrong folder blames the folder", async () => {
  const project = new Project({ "monomap.config.json": { specs: "nowhere" } });
  expect(await project.monomap(["explain", "Tags"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No specs in nowhere: it is not a folder."),
  });
});
