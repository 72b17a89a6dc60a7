// A user's project in a temporary folder.
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const main = path.join(root, "dist/cli/main.js");

/** The environment without what CI, npm and git hooks add, which would change what a command does. */
const plainEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(GITHUB_|GIT_(DIR|INDEX|WORK)|FORCE_COLOR|npm_(package|lifecycle|config_local))/.test(
        name,
      ),
  ),
);

/** The script behind a command of one of our own dependencies. */
export function tool(name, folder = root) {
  return fs.realpathSync(path.join(folder, "node_modules/.bin", name));
}

/** Processes of warm.js that wait for a command line. They end with this one. */
const idle = [];

async function runWarm(cwd, args) {
  const options = { env: plainEnv, execArgv: ["--max-semi-space-size=64"] };
  const child = idle.pop() ?? fork(path.join(root, "test/cli/warm.js"), options);
  child.unref();
  child.channel.ref();
  child.send({ cwd, args });
  const [result] = await once(child, "message");
  child.channel.unref();
  idle.push(child);
  return { ...result, stderr: withoutProgress(result.stderr) };
}

/** Whether progress shows depends on the machine's speed. */
export const withoutProgress = (text) => text.replace(/^Generating \d+\/\d+\n/gm, "");

function stdoutOf(line, { status, stdout, stderr }) {
  if (status === 0) return stdout;
  throw new Error(`${line.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
}

const folders = [];

export function removeProjects() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}

export class Project {
  constructor(files = {}) {
    this.dir = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "monomap-")));
    folders.push(this.dir);
    this.write(files);
  }

  path(file) {
    return path.resolve(this.dir, file);
  }

  /** Takes contents by path. An object is written as JSON. */
  write(files) {
    for (const [file, content] of files instanceof Map ? files : Object.entries(files)) {
      const raw = typeof content === "string" || Buffer.isBuffer(content);
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), raw ? content : JSON.stringify(content));
    }
    return this;
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  /** Changes a file, and throws if there was nothing to change. */
  edit(file, pattern, replacement) {
    const before = this.read(file);
    const after = before.replace(pattern, replacement);
    if (after === before) throw new Error(`${file} has no ${pattern}`);
    return this.write({ [file]: after });
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  remove(file) {
    fs.rmSync(this.path(file), { recursive: true });
  }

  /** The text of every file below a folder, by path. */
  tree(folder = ".") {
    const top = this.path(folder);
    const files = fs.readdirSync(top, { recursive: true, encoding: "utf8" }).sort();
    return Object.fromEntries(
      files
        .filter((file) => fs.lstatSync(path.join(top, file)).isFile())
        .map((file) => [file.replaceAll(path.sep, "/"), this.read(path.join(top, file))]),
    );
  }

  copy() {
    const copy = new Project();
    fs.cpSync(this.dir, copy.dir, { recursive: true, verbatimSymlinks: true });
    return copy;
  }

  /** Starts a program. `output` fills as it prints. */
  start(command, args, { cwd = ".", env } = {}) {
    const options = { cwd: this.path(cwd), env: { ...plainEnv, ...env } };
    const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    }
    return { child, output };
  }

  async run(command, args, options) {
    const { child, output } = this.start(command, args, options);
    const [status] = await once(child, "close");
    return { ...output, status, stderr: withoutProgress(output.stderr) };
  }

  /** Runs a program that must succeed, and gives what it printed. */
  async must(command, args, options) {
    return stdoutOf([command, ...args], await this.run(command, args, options));
  }

  node(args, options) {
    return this.must(process.execPath, args, options);
  }

  /** A command gets a fresh process if it loads the project's code, or has its own environment. */
  async monomap(args, { cwd = ".", env } = {}) {
    return env || ["verify", "bench"].includes(args[0])
      ? this.run(process.execPath, [main, ...args], { cwd, env })
      : runWarm(this.path(cwd), args);
  }

  /** Runs a command of monomap that must succeed, and gives what it printed. */
  async printed(args, options) {
    return stdoutOf(["monomap", ...args], await this.monomap(args, options));
  }

  async generate(...flags) {
    await this.printed(["generate", ...flags]);
    return this;
  }

  npmInstall(...packages) {
    const quiet = ["--prefer-offline", "--no-audit", "--no-fund"];
    return this.must("npm", ["install", "--save-dev", ...quiet, ...packages]);
  }
}

/** The quickest class to generate. */
export const tiny = "key: string\nvalue: int32\nmutability: immutable\napi: core\n";
