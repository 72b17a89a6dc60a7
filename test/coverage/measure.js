import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { root } from "../contract/workshop.js";
import { GENERATED } from "./catalogue.js";

function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [script, ...args], {
    cwd: root,
    stdio: "inherit",
  });
  if (status !== 0) throw new Error(`${path.basename(script)} ended with ${status}`);
}

/** Compiles the catalogue into `folder` and runs the suite on it under c8. */
export function measure(folder, stems) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const config = {
    extends: path.join(root, "tsconfig.json"),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      sourceMap: true,
      types: [],
      rootDir: GENERATED,
      outDir: "js",
    },
    include: [GENERATED],
  };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  run(path.join(root, "node_modules/typescript/bin/tsc"), "-p", folder);
  run(
    createRequire(import.meta.url).resolve("c8/bin/c8.js"),
    `--include=${path.relative(root, folder)}/js/**`,
    `--reports-dir=${folder}`,
    "--reporter=json",
    process.execPath,
    path.join(root, "test/coverage/suite.js"),
    path.join(folder, "js/index.js"),
    ...stems,
  );
}

/** What c8 counted in each source file. */
export function readCounts(folder) {
  return Object.values(
    JSON.parse(fs.readFileSync(path.join(folder, "coverage-final.json"), "utf8")),
  );
}
