// Runs `trim` in this process, which saves loading the compiler for each project.
import { resolveSettings } from "../../dist/project/settings.js";
import { planTrim } from "../../dist/trim/index.js";

/** A project with one class, and no DOM for the compiler to read. */
export const SMALL = {
  "package.json": { type: "module" },
  "monomap.config.json": {},
  "tsconfig.json": { compilerOptions: { lib: ["es2022"] } },
  "specs/tags.yaml": "key: string\nvalue: int32\n",
};

export async function plan(project, config = "monomap.config.json") {
  return (await planTrim(resolveSettings({ config: project.path(config) }), [])).verdicts;
}
