import { expect, it } from "vitest";
import { readConfig } from "../../dist/project/config.js";
import { settingsFrom } from "../../dist/project/settings.js";
import { Project } from "./project.js";

const configOf = (content) => new Project({ "c.json": content }).path("c.json");
const clean = '{ "out": "src/é", "format": "js" }';

it.each([
  ["a byte order mark", `\uFEFF${clean}`],
  ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(clean, "utf16le").swap16()],
  ["comments, CRLF and a last comma", '// Ours.\r\n{ "out": "src/é",\r\n"format": "js", }'],
  ["backslashes and capitals", String.raw`{ "out": "src\\é", "format": "JS" }`],
])("reads a config with %s", (_what, content) => {
  expect(readConfig(configOf(content))).toEqual({ out: "src/é", format: "js" });
});

it.each([
  ['{\n  "import-extension": "ts" }', /c\.json:2:3: Unknown option .* mean "importExtension"/],
  ['{ "outDir": "lib" }', /Did you mean "out"/],
  ['{ "constructor": "x" }', /The options are specs, out, format, importExtension/],
  ['{ "format": "esm" }', /1:13: "format" must be one of ts, js, mjs, cjs, not "esm"/],
  ['{ "out": ["a"] }', /"out" must be a path, not \["a"\]/],
  ['{ "out": "" }', /"out" must be a path/],
  [String.raw`{ "out": "src\types" }`, /"out" must be a path/],
  ['{ "out": "a", "out": "b" }', /"out" is given twice/],
  ['{ "out": "a" "specs": "b" }', /1:14: It is not valid JSON: comma expected/],
  ["", /Expected an object/],
  [Buffer.from(clean, "latin1"), /not UTF-8/],
])("refuses %s", (content, message) => {
  expect(() => readConfig(configOf(content))).toThrow(message);
});

it("puts flags over the config over the defaults, each path relative to where it was written", () => {
  const project = new Project({ "c.json": { out: "lib", format: "js", importExtension: "ts" } });
  const configFile = project.path("c.json");
  expect(settingsFrom({ format: "cjs" }, configFile)).toEqual({
    specsDir: project.path("specs"),
    outDir: project.path("lib"),
    format: "cjs",
    importExtension: "ts",
    configFile,
  });
  expect(settingsFrom({ out: "." }, configFile).outDir).toBe(process.cwd());
});
