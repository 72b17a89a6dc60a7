// Runs command lines one after another. Most of what a short command costs is loading and warming up.
import { run } from "../../dist/cli/program.js";

process.on("message", async ({ cwd, args }) => {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    process[name].write = (text) => Boolean((output[name] += text));
  process.chdir(cwd);
  process.exitCode = 0;
  await run(args);
  process.send({ ...output, status: process.exitCode });
});
