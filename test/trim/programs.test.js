// Each program is a project of its own, so that no other's uses can cover for one that is missed.
import path from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { classModule, indexModule } from "../../dist/render/modules.js";
import { supportClosure } from "../../dist/render/support.js";
import { Project } from "../cli/project.js";
import { plan, SMALL } from "./plan.js";
import { programs } from "./programs.js";

const TAGS = `import { Tags } from "./generated/index.js";
  export const tags = new Tags();
  tags.put("a", 1);
  tags.put("a", 2);`;

const rendered = new Map();

/** The output for these specs. It is not formatted, which would take most of the time. */
function outputOf(specs) {
  const key = JSON.stringify(
    specs.map(({ name, kind, value, members }) => [name, kind, value, members]),
  );
  if (!rendered.has(key)) {
    const roots = [
      ...specs.map((spec) => classModule(spec, "/", ".js")),
      indexModule(specs, [], ".js"),
    ];
    const support = supportClosure(
      roots.flatMap(({ imports }) => imports),
      ".js",
    );
    rendered.set(
      key,
      [...roots, ...support].map(({ stem, code }) => [`generated/${stem}.ts`, code]),
    );
  }
  return new Map(rendered.get(key));
}

/** What a bundler would do for an alias and a component. */
const bundler = (project) => ({
  name: "bundler",
  setup(on) {
    on.onResolve({ filter: /^@\// }, (it) => ({ path: project.path(it.path.slice(2)) }));
    on.onLoad({ filter: /\.vue$/ }, (it) => ({
      contents: /<script.*?>([^]*)<\/script>/.exec(project.read(it.path))[1],
    }));
  },
});

async function printed(project, main, specs) {
  project.write(outputOf(specs));
  await build({
    entryPoints: [project.path(main)],
    outfile: project.path("bundle.js"),
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "silent",
    plugins: [bundler(project)],
  });
  return project.node(["bundle.js"]);
}

it.each(Object.entries(programs))("%s", async (_, [members, files]) => {
  const main = Object.keys(files).find((file) => file.startsWith("main."));
  const project = new Project({ ...SMALL, [`tags${path.extname(main)}`]: TAGS, ...files });
  const verdicts = await plan(project);
  const full = verdicts.map(({ spec }) => spec);
  const trimmed = verdicts.map((it) => ({ ...it.spec, api: "listed", members: it.members }));

  const before = await printed(project, main, full);
  expect(before).toMatch(/\w/);
  expect(await printed(project, main, trimmed)).toBe(before);
  const sorted = (lists) => lists.map((list) => list.toSorted());
  expect(sorted(verdicts.map((it) => it.members))).toEqual(
    sorted(members.split("; ").map((list) => list.split(", "))),
  );
});
