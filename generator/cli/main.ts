#!/usr/bin/env node
// An older Node cannot even load the program, and would exit as if there were drift.
if (parseInt(process.versions.node) < 20) {
  console.error(`error: monomap needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(2);
}

const { exitStatus } = await import("./failure.js");
const { run } = await import("./program.js");

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure, and the work goes on.
    if (error.code === "EPIPE" || stream === process.stderr) return;
    process.stderr.write(`error: Cannot write to standard output: ${error.message}\n`);
    process.exit(exitStatus.refused);
  });
}

await run(process.argv.slice(2));
