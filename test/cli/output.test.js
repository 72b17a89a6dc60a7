import fs from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { compareOutput } from "../../dist/output/compare.js";
import { driftOf } from "../../dist/output/diff.js";
import { applyChanges } from "../../dist/output/write.js";
import { classHeader, indexHeader, roleOf, standaloneHeader } from "../../dist/render/header.js";
import { Project } from "./project.js";

afterEach(() => vi.restoreAllMocks());

const ours = (text) => `${classHeader("a.yaml")}${text}\n`;

function sync(project, files) {
  const out = project.path("out");
  applyChanges(out, compareOutput(out, new Map(Object.entries(files))));
}

describe("a failed write", () => {
  it.each([
    ["ENOSPC", "the disk is full"],
    ["EACCES", "permission denied"],
    ["EROFS", "the file system is read-only"],
  ])("with %s says so plainly and changes nothing", (code, reason) => {
    const project = new Project({ "out/a.ts": ours(1), "out/b.ts": ours(1), "out/c.ts": ours(1) });
    const before = project.tree();
    const { writeFileSync } = fs;
    vi.spyOn(fs, "writeFileSync")
      .mockImplementationOnce(writeFileSync)
      .mockImplementationOnce((file, text) => {
        writeFileSync(file, text.slice(0, 9));
        throw Object.assign(new Error(code), { code, syscall: "write" });
      });
    expect(() => sync(project, { "a.ts": ours(2), "b.ts": ours(2) })).toThrow(
      `Cannot write ${project.path("out/b.ts")}: ${reason}.`,
    );
    expect(project.tree()).toEqual(before);
  });

  it("says so if the output folder is a file", () => {
    const project = new Project({ out: "" });
    expect(() => sync(project, { "a.ts": ours(1) })).toThrow("is a file, not a folder");
  });
});

describe("nothing outside the output folder is touched", () => {
  const linked = (target, link) => {
    const project = new Project({ "elsewhere/a.ts": ours(1), "out/notes.md": "" });
    fs.symlinkSync(project.path(target), project.path(link));
    return project;
  };

  it.each([
    ["a file", "elsewhere/a.ts", "out/a.ts", "a.ts"],
    ["a file that does not exist", "elsewhere/b.ts", "out/b.ts", "b.ts"],
    ["a folder", "elsewhere", "out/sub", "sub/a.ts"],
  ])("through a link to %s", (_what, target, link, file) => {
    const project = linked(target, link);
    expect(() => sync(project, { [file]: ours(2) })).toThrow("it is a symbolic link");
    sync(project, { "other.ts": ours(2) });
    expect(project.tree("elsewhere")).toEqual({ "a.ts": ours(1) });
    expect(fs.lstatSync(project.path(link)).isSymbolicLink()).toBe(true);
  });

  it("through a hard link", () => {
    const project = new Project({ "copy.ts": ours(1), "out/notes.md": "" });
    fs.linkSync(project.path("copy.ts"), project.path("out/a.ts"));
    sync(project, { "a.ts": ours(2) });
    expect([project.read("copy.ts"), project.read("out/a.ts")]).toEqual([ours(1), ours(2)]);
  });

  it("through a path that leads out", () => {
    expect(() => sync(new Project(), { "../a.ts": ours(1) })).toThrow("outside the output folder");
  });
});

it("writes into an output folder that is itself a link", () => {
  const project = new Project({ "real/old.ts": ours(1) });
  fs.symlinkSync(project.path("real"), project.path("out"));
  sync(project, { "a.ts": ours(1) });
  expect(project.tree("real")).toEqual({ "a.ts": ours(1) });
  project.remove("real");
  expect(() => sync(project, { "a.ts": ours(1) })).toThrow("link to a folder that does not exist");
});

it("refuses a folder where a file must go, and a file where a folder must", () => {
  const project = new Project({ "out/a.ts/mine.md": "", "out/sub": "" });
  expect(() => sync(project, { "a.ts": ours(1) })).toThrow("it is not a file");
  expect(() => sync(project, { "sub/a.ts": ours(1) })).toThrow("it is not a folder");
});

it("prunes only its own files", () => {
  const kept = {
    "node_modules/x/a.ts": ours(1),
    "other-output/a.ts": ours(1),
    "other-output/index.ts": indexHeader,
    "pasted.ts": standaloneHeader,
    "quotes.ts": `// The header reads:\n${ours(1)}`,
    "a.ts.orig": ours(1),
  };
  const project = new Project();
  for (const [file, text] of Object.entries(kept)) project.write({ [`out/${file}`]: text });
  project.write({ "out/stale.ts": `\uFEFF${ours(1)}` });
  sync(project, {});
  expect(project.tree("out")).toEqual(kept);
});

it("keeps a file name within the header's line", () => {
  const header = classHeader('a\nb\u2028c\u202E".yaml');
  expect(header).toContain(String.raw`"a\nb\u{2028}c\u{202e}\".yaml"`);
  expect(roleOf(header)).toBe("class");
});

it("finds the first line that differs, and takes line endings for no difference", () => {
  const lineOf = (actual) => driftOf({ status: "changed", actual, expected: "a\nb\n" }, "f")?.line;
  const texts = ["a\r\nb\r\n", "", "a\n", "a\nb", "a\nc\n", "a\nb\nc\n"];
  expect(texts.map(lineOf)).toEqual([undefined, 1, 2, 2, 2, 3]);
});
