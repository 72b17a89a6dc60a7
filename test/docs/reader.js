// The project of someone who follows a page.
import fs from "node:fs";
import { buildSync } from "esbuild";
import { expect } from "vitest";
import { classModule, indexModule } from "../../dist/render/modules.js";
import { findSpecFiles, readSpecFiles } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { main, Project, root, tiny, tool } from "../cli/project.js";

const SOURCES = ["generator", "templates", "package.json", "tsconfig.json", "tsconfig.build.json"];
const STRICT = { strict: true, module: "nodenext", lib: ["es2022"], types: ["node"] };

/** Turns each line `expression; // → answer` into an assertion. */
function withAssertions(code) {
  const asserting = code.replace(/^(\S.*); \/\/ → (.+)$/gm, "assertAnswer($1, $2);");
  if (asserting.includes("// →")) {
    throw new Error("An answer must follow a whole statement at the top level, on its one line.");
  }
  return `import { deepStrictEqual as assertAnswer } from "node:assert";\n${asserting}`;
}

export class Reader extends Project {
  specs = [];
  /** The files with code. The blocks that name no file are one program for each language. */
  code = new Set();

  constructor() {
    super({ "package.json": { type: "module" } });
    // This `npx` starts at once, and never looks in a registry.
    this.writeScript("bin/npx", '#!/bin/sh\n[ "$1" = --no ] && shift\nexec "$@"\n');
    this.writeScript("bin/monomap", `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n`);
    fs.mkdirSync(this.path("node_modules"));
    fs.symlinkSync(root, this.path("node_modules/monomap"));
    for (const name of ["@types", "vitest"]) {
      fs.symlinkSync(`${root}node_modules/${name}`, this.path(`node_modules/${name}`));
    }
  }

  /** Makes it a clone of monomap, for a page that changes the generator. */
  copySources() {
    for (const name of SOURCES) fs.cpSync(root + name, this.path(name), { recursive: true });
    this.remove("node_modules");
    fs.symlinkSync(`${root}node_modules`, this.path("node_modules"));
  }

  writeScript(file, text) {
    fs.chmodSync(this.write({ [file]: text }).path(file), 0o755);
  }

  /** Runs a line of shell, with this project as the home folder. Both streams come as `stdout`. */
  shell(line, cwd = ".") {
    const env = { PATH: `${this.path("bin")}:${process.env.PATH}`, HOME: this.dir };
    const quiet = { npm_config_update_notifier: "false" };
    return this.run("sh", ["-c", `exec 2>&1\n${line}`], { cwd, env: { ...env, ...quiet } });
  }

  /** For a block that takes a project with a `CellIndex` for granted. */
  async haveOutput() {
    if (!this.has("generated")) await this.write({ "specs/cell-index.yaml": tiny }).generate();
  }

  addSpec(file, text) {
    this.write({ [file]: text }).specs.push(file);
  }

  addCode({ language, text, file = `page.${language}` }) {
    this.write({ [file]: (this.code.has(file) ? this.read(file) : "") + text });
    // The generator's own build checks what is added to it.
    if (!file.startsWith("generator/")) this.code.add(file);
  }

  /** As `monomap generate`, without the formatting that takes most of its time. */
  async generateSpecs() {
    if (this.specs.length === 0) return;
    const [specsDir, out] = [this.path("specs"), this.path("generated")];
    const files = new Set([
      ...this.specs.map((file) => this.path(file)),
      ...(await findSpecFiles(specsDir)),
    ]);
    const { specs } = await readSpecFiles([...files], { specsDir, vocabulary: scalars });
    fs.cpSync(`${root}templates/support`, `${out}/support`, { recursive: true });
    const classes = specs.map((spec) => classModule(spec, out, ".js"));
    for (const { stem, code } of [...classes, indexModule(specs, [], ".js")]) {
      this.write({ [`generated/${stem}.ts`]: code });
    }
  }

  async checkTypes() {
    const files = [...this.code].filter((file) => file.endsWith(".ts"));
    if (files.length === 0 && this.specs.length === 0) return;
    const compilerOptions = { ...STRICT, noEmit: true, skipLibCheck: true };
    this.write({
      "tsconfig.page.json": { compilerOptions, include: [...files, "generated", "src"] },
    });
    await this.node([tool("tsc"), "-p", "tsconfig.page.json", "--pretty", "false"]);
  }

  async runCode() {
    for (const file of this.code) {
      this.write({ [file]: withAssertions(this.read(file)) });
      if (/\.test\.[jt]s$/.test(file)) {
        await this.haveOutput();
        const report = await this.node([tool("vitest"), "run", file, "--reporter", "json"]);
        expect(JSON.parse(report).numPassedTests).toBeGreaterThan(0);
      } else {
        const [entryPoints, outfile] = [[this.path(file)], this.path("bundle.js")];
        buildSync({ entryPoints, outfile, bundle: true, format: "esm", packages: "external" });
        await this.node([outfile]);
      }
    }
  }
}
