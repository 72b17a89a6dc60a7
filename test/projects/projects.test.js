// The tarball in projects with the real tools, whose versions tools/package-lock.json fixes. The
// projects lie side by side below one node_modules, as the packages of a workspace do.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, it } from "vitest";
import { Project, root } from "../cli/project.js";
import { ownedBytes } from "../guest/host.js";
import { installLine, pack, repository } from "../package/pack.js";
import { eslintConfig, scaffolds, workspace } from "./scaffolds.js";

const quiet = {
  npm_config_prefer_offline: "true",
  NEXT_TELEMETRY_DISABLED: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  CI: "1",
  NO_COLOR: "1",
};
let home;
let tarball;

beforeAll(async () => {
  home = new Project();
  fs.cpSync(new URL("tools", import.meta.url), home.dir, { recursive: true });
  tarball = await pack();
  await home.npmInstall("--ignore-scripts", tarball);
  // No project is to look as if it used all of the tools.
  home.remove("package.json");
}, 600_000);

/** A project in a folder of its own, with a shell that finds its commands and then the tools. */
function projectIn(folder, files = {}, top = home) {
  const project = Object.assign(new Project(), { dir: top.path(folder) }).write(files);
  const bins = [project, home].map((one) => one.path("node_modules/.bin"));
  const PATH = [...bins, process.env.PATH].join(path.delimiter);
  const env = { ...quiet, PATH, DENO_DIR: home.path(".deno") };
  return Object.assign(project, { sh: (line) => project.must("sh", ["-c", line], { env }) });
}

/** `verify` has one way to load each dialect, so it runs in the first project that has it. */
const verified = new Set();

async function adopt(project, { chooses, use, commands, run }) {
  const hadManifest = project.has("package.json");
  const printed = await project.sh("monomap init 2>&1");
  expect([printed.includes("warning"), project.has("package.json")]).toEqual([false, hadManifest]);
  const config = JSON.parse(project.read("monomap.config.json"));
  expect(config).toMatchObject(chooses);
  project.write(use(/^ {2}((?:import|const) .*;)$/m.exec(printed)[1]));
  for (const command of commands) await project.sh(command);
  expect(await project.sh(run)).toBe("2\n");
  expect(await project.printed(["check"])).toContain("up to date");

  const dialect = `${config.format} ${config.importExtension}`;
  if (verified.has(dialect)) return;
  verified.add(dialect);
  expect(await project.sh("monomap verify --quick")).toContain("passed");
}

it.each(Object.keys(scaffolds))("%s takes the output as its own", (name) =>
  adopt(projectIn(name.replace(/\W+/g, "-"), scaffolds[name].files), scaffolds[name]),
);

it("a pnpm workspace takes the output, with a type from another of its packages", async () => {
  // Apart from the others, so that nothing is found that pnpm did not install.
  const top = projectIn(".", workspace.files, new Project());
  const dependencies = { model: "workspace:*", monomap: `file:${tarball}` };
  const app = projectIn("packages/app", { "package.json": { type: "module", dependencies } }, top);
  await top.sh("pnpm install --no-frozen-lockfile --prefer-offline --ignore-scripts");

  const add =
    "monomap add Users --api core --key string --value User --type 'User={ from: model, by: [id] }'";
  await adopt(app, workspace);
  await expect(app.sh(add)).rejects.toThrow("build it first");
  await top.sh("tsc -p packages/model");
  await app.sh(`${add} && tsc && monomap check && monomap verify Users --quick`);
});

it("pnpm installs from git with the README's line", { timeout: 600_000 }, async () => {
  const project = projectIn(".", { "package.json": { private: true } }, new Project());
  await project.sh(`REPOSITORY=${await repository()}; ${installLine("pnpm")}`);
  expect(await project.sh("node_modules/.bin/monomap init")).toContain("wrote generated/index.ts");
});

/** The whole catalogue, which has every kind, with no header. */
function catalogue(folder, files) {
  const project = projectIn(folder, { "package.json": { type: "module" }, ...files });
  fs.cpSync(`${root}generated`, project.path("generated"), { recursive: true });
  return project;
}

it("typescript-eslint's recommended rules find nothing in the output", async () => {
  const files = { "eslint.config.js": eslintConfig("tseslint.configs.recommended") };
  expect(await catalogue("recommended", files).sh("eslint generated")).toBe("");
});

it("TypeScript 5.9 takes the bytes that a class gives for a Blob", async () => {
  const specs = ownedBytes.specs.map((spec) => [`specs/${spec.name.toLowerCase()}.json`, spec]);
  const project = projectIn("blob", { ...Object.fromEntries(specs), "src/use.ts": ownedBytes.use });
  await project.sh("monomap generate --out src");
  expect(
    await project.sh(
      "tsc --noEmit --strict --target es2022 --module preserve --skipLibCheck src/use.ts",
    ),
  ).toBe("");
});

it("React Native's Babel preset takes the output", async () => {
  const project = catalogue("native", {
    "build.js": `import fs from "node:fs";
      import babel from "@babel/core";
      const files = fs.readdirSync("generated", { recursive: true }).filter((f) => f.endsWith(".ts"));
      const presets = ["module:@react-native/babel-preset"];
      const built = files.map((file) => babel.transformFileSync("generated/" + file, { presets }));
      console.log(built.length > 20 && built.every(({ code }) => typeof code === "string"));`,
  });
  expect(await project.sh("node build.js")).toBe("true\n");
});
