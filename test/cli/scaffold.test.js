import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { Project, tiny } from "./project.js";

describe("init", () => {
  it("keeps what the project has, and changes nothing the second time", async () => {
    const project = new Project({
      "package.json": '{\r\n\t"scripts": {\r\n\t\t"monomap:check": "mine"\r\n\t}\r\n}\r\n',
      ".gitattributes": "*.png binary",
      "shapes/tags.yaml": tiny,
      "index.js": "module.exports = {};",
    });
    await project.printed(["init", "--specs", "shapes", "--out", "src/my gen"]);
    const files = project.tree();
    expect(files["package.json"]).toBe(
      '{\r\n\t"scripts": {\r\n\t\t"monomap:check": "mine",\r\n' +
        '\t\t"monomap:generate": "monomap generate"\r\n\t}\r\n}\r\n',
    );
    expect(files[".gitattributes"]).toBe('*.png binary\n"src/my gen/**" linguist-generated\n');
    expect(Object.keys(project.tree("shapes"))).toEqual(["tags.yaml"]);
    expect(project.has("src/my gen/tags.cjs")).toBe(true);

    await project.printed(["init"]);
    expect(project.tree()).toEqual(files);
  });

  it("writes nothing if package.json is broken", async () => {
    const project = new Project({ "package.json": "{" });
    // To preload a module, Node itself would read that file.
    const { status, stderr } = await project.monomap(["init"], { env: { NODE_OPTIONS: "" } });
    expect(stderr).toContain("Cannot add scripts to package.json");
    expect([status, project.tree()]).toEqual([2, { "package.json": "{" }]);
  });
});

describe("add", () => {
  const pair = ["--key", "string", "--value", "int32"];
  const types = [...pair, "--api", "core"];

  it("takes a list of members, in one flag or several", async () => {
    const project = new Project();
    const flags = [...pair, "--members", "put, count", "--members", "size"];
    await project.printed(["add", "Tags", ...flags]);
    expect(project.read("specs/tags.yaml")).toContain("\nmembers: [put, count, size]\n");
    const printed = await project.printed(["add", "Tags", ...flags, "--stdout"]);
    for (const code of [project.read("generated/tags.ts"), printed]) {
      expect(code).toContain("  count(key: string)");
      expect(code).not.toContain("containsKey");
    }
  });

  it("writes each flag into the spec, with paths relative to it", async () => {
    const project = new Project({ "src/user.ts": "export interface User { id: number }\n" });
    const flags = {
      key: '{ team: "red" | "blue"; score: int32 }',
      value: "User",
      ordering: "sorted",
      "key-order": "score desc, team",
      index: "team=team",
      type: "User={ from: ./src/user.js, by: [id] }",
      api: "core",
      doc: "# 007: no comment",
    };
    const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
    await project.printed(["add", "HTTPScores", ...args]);
    expect(parse(project.read("specs/http-scores.yaml"))).toEqual({
      name: "HTTPScores",
      doc: flags.doc,
      key: flags.key,
      value: "User",
      ordering: "sorted",
      keyOrder: ["score desc", "team"],
      indexes: { team: ["team"] },
      api: "core",
      types: { User: { from: "../src/user.js", by: ["id"] } },
    });
    expect(project.read("generated/http-scores.ts")).toContain('from "../src/user.js"');
  });

  it.each([
    ["a spec that exists", ["Tags", ...types], "specs/tags.yaml already exists"],
    ["a class that exists", ["TaGs", ...types], "same class name"],
    ["a bad type", ["Other", "--key", "int", "--value", "V"], "int32"],
    ["a name that Windows keeps", ["Aux", ...types], "aux.yaml: Windows keeps the name `aux`"],
    ["--members with --api", ["Other", ...types, "--members", "put"], "`api` and `members`"],
    ["an unknown member", ["Other", ...pair, "--members", "put,cuont"], "`count`"],
    ["--stdout with a view", ["Other", ...pair, "--members", "get", "--stdout"], "for `get`"],
    ["a name that is a path", ["../Other", ...types], "not an identifier"],
    ["a hand-written file in the way", ["Notes", ...types], "notes.ts is in the way"],
    ["--stdout with --api full", ["Other", ...types, "--api", "full", "--stdout"], "--api core"],
  ])("refuses %s, and writes nothing", async (_what, args, message) => {
    const project = new Project({ "specs/tags.yaml": tiny, "generated/notes.ts": "" });
    const before = project.tree();
    const { status, stderr } = await project.monomap(["add", ...args]);
    expect(stderr).toContain(message);
    expect([status, project.tree()]).toEqual([2, before]);
  });
});
