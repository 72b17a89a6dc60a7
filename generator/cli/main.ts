#!/usr/bin/env node
import { exitStatus } from "./failure.js";
import { run } from "./program.js";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure, and the work goes on.
    if (error.code === "EPIPE" || stream === process.stderr) return;
    process.stderr.write(`error: Cannot write to standard output: ${error.message}\n`);
    process.exit(exitStatus.refused);
  });
}

await run(process.argv.slice(2));
