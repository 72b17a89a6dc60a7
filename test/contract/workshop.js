// Generates classes, checks them with `tsc --strict` and loads them, many at a time.
// CONTRACT_EFFORT=full runs the whole suite on each, and CONTRACT_SEED picks other samples of it.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = path.dirname(fileURLToPath(import.meta.url));
export const root = path.resolve(here, "../..");

/** Node's own loader: code that goes through Vitest's runs several times slower. */
export const load = createRequire(path.join(root, "index.js"));

const { verifyClass } = load("./dist/contract/verify.js");
const { render } = load("./dist/render/index.js");
const { renderSource } = load("./dist/render/source/index.js");
const { readSpecObject } = load("./dist/spec/index.js");
const { scalars } = load("./dist/types/scalars/index.js");

export const SEED = Number(process.env.CONTRACT_SEED ?? 1);

const EFFORT = process.env.CONTRACT_EFFORT;

export function readSpec(input) {
  return readSpecObject(input, { cwd: here, vocabulary: scalars });
}

function renderUnformatted(specs, { outDir }) {
  const supportDir = path.join(root, "templates/support");
  const support = fs
    .readdirSync(supportDir)
    .map((file) => [`support/${file}`, fs.readFileSync(path.join(supportDir, file))]);
  const imports = {
    supportImport: (file) => `./support/${file}.js`,
    userImport: (user) => path.relative(outDir, user.from).replaceAll(path.sep, "/"),
  };
  const classes = specs.map((spec) => [`${spec.stem}.ts`, renderSource(spec, imports)]);
  const index = ["support/utilities", ...specs.map(({ stem }) => stem)].map(
    (stem) => `export * from "./${stem}.js";\n`,
  );
  return [...support, ...classes, ["index.ts", index.join("")]];
}

/** A folder for one test file's output. */
export class Workshop {
  constructor(name) {
    fs.mkdirSync(path.join(root, ".cache"), { recursive: true });
    this.folder = fs.mkdtempSync(path.join(root, ".cache", `${name}-`));
  }

  /** Generates and compiles the classes of spec objects. Formatting them takes most of the time. */
  async generate(inputs, { formatted = false } = {}) {
    const specs = [];
    for (const input of inputs) specs.push(await readSpec(input));
    const outDir = path.join(this.folder, "generated");
    for (const [file, text] of await (formatted ? render : renderUnformatted)(specs, { outDir })) {
      fs.mkdirSync(path.dirname(path.join(outDir, file)), { recursive: true });
      fs.writeFileSync(path.join(outDir, file), text);
    }
    this.compile(specs, outDir);
    return this;
  }

  /** One run of tsc, on the project's own strict settings, checks the classes and emits them. */
  compile(specs, sources, { types = [] } = {}) {
    const config = {
      extends: path.join(root, "tsconfig.json"),
      compilerOptions: {
        noEmit: false,
        erasableSyntaxOnly: false,
        types,
        rootDir: root,
        outDir: "js",
      },
      include: [sources, path.join(here, "fixtures")],
    };
    fs.writeFileSync(path.join(this.folder, "tsconfig.json"), JSON.stringify(config));
    const tsc = path.join(root, "node_modules/typescript/bin/tsc");
    const run = spawnSync(process.execPath, [tsc, "-p", this.folder], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    this.typeErrors =
      run.status === 0 ? "" : `${run.stdout}${run.stderr}` || `tsc ended with ${run.status}`;
    this.specs = new Map(specs.map((spec) => [spec.name, spec]));
    this.sources = sources;
  }

  /** What tsc said of one class's file. */
  typeErrorsOf(name) {
    const file = `/${this.specs.get(name).stem}.ts`;
    return this.typeErrors
      .split("\n")
      .filter((line) => line.includes(file))
      .join("\n");
  }

  emitted(file) {
    return load(path.join(this.folder, "js", path.relative(root, file).replace(/\.ts$/, ".js")));
  }

  get library() {
    return this.emitted(path.join(this.sources, "index.ts"));
  }

  /** A class with a list of members is loaded alone, so that another's fault does not hide its own. */
  libraryOf(name) {
    const { api, stem } = this.specs.get(name);
    return api === "listed" ? this.emitted(path.join(this.sources, `${stem}.ts`)) : this.library;
  }

  loadUserModule = async (user) => this.emitted(user.file);

  /** The reports of the contract suite's first failures on one class. */
  async failures(name, effort = "normal") {
    const [library, { loadUserModule }] = [this.libraryOf(name), this];
    const options = {
      spec: this.specs.get(name),
      library,
      loadUserModule,
      seed: SEED,
      effort: EFFORT ?? effort,
    };
    const { passed, failures } = await verifyClass({ ...options, maxFailures: 3 });
    if (passed + failures.length === 0) throw new Error(`No case was selected for ${name}`);
    return failures.map((failure) => `${failure.name}\n${failure.report}`).join("\n\n");
  }

  remove() {
    fs.rmSync(this.folder, { recursive: true });
  }
}
