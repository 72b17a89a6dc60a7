// The examples, in a project of their own, before and after `monomap trim`.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { connect } from "node:net";
import path from "node:path";
import { createInterface } from "node:readline";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { Project, root, tool } from "../cli/project.js";

const ours = (file) => fs.readFileSync(path.join(root, file), "utf8");

function printed(project, args, input) {
  const options = { cwd: project.dir, input, encoding: "utf8" };
  const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** What one client of the chat server hears. */
async function chat(project) {
  const { child } = project.start(process.execPath, ["examples/run.js", "rooms"]);
  try {
    const [greeting] = await once(createInterface(child.stdout), "line");
    const socket = connect(Number(/\d+$/.exec(greeting)), "127.0.0.1");
    socket.end("join a\njoin b\njoin a\nsay a hello\nleave b\nsay b hello\nrooms\n");
    return (await socket.setEncoding("utf8").toArray()).join("");
  } finally {
    child.kill();
  }
}

async function outputs(project) {
  const run = (...args) => ["examples/run.js", ...args];
  return {
    grid: printed(project, run("grid", path.join(root, "examples/towns.txt"), "15")),
    search:
      printed(project, run("search", "save", "index", path.join(root, "LICENSE"))) +
      printed(project, run("search", "find", "index"), "the software\nnone such\n"),
    dependencies: printed(project, run("dependencies", path.join(root, "package-lock.json"))),
    rooms: await chat(project),
  };
}

it("trim leaves the examples compiling, and giving the same output", async () => {
  const examples = ["grid", "search", "dependencies", "rooms"].map((name) => `examples/${name}.ts`);
  const specs = examples.map((file) => `specs/${/generated\/(.*)\.js"/.exec(ours(file))[1]}.yaml`);
  const copied = [...examples, ...specs, "examples/run.js", "tsconfig.json"];
  const project = new Project(new Map(copied.map((file) => [file, ours(file)])));
  project.write({ "package.json": { type: "module" } });
  fs.symlinkSync(path.join(root, "node_modules"), project.path("node_modules"), "junction");
  await project.generate();
  const size = () => Object.values(project.tree("generated")).join("").length;
  const before = { size: size(), outputs: await outputs(project) };
  for (const text of Object.values(before.outputs)) expect(text).toMatch(/\n./);

  expect(await project.printed(["trim"])).not.toContain("left as it is");
  for (const spec of specs) expect(parse(project.read(spec)).members, spec).toBeInstanceOf(Array);
  expect(size()).toBeLessThan(before.size / 2);
  await project.must(tool("tsc"), ["-p", "."]);
  expect(await outputs(project)).toEqual(before.outputs);
});
