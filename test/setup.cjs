// The tests run hundreds of short processes, in which Node 20 spends a quarter of the processor
// time on optimising code that will not run for long. This has it wait, here and in each child.
// Later versions have no such flag.
if (process.versions.node.startsWith("20.")) {
  require("node:v8").setFlagsFromString("--interrupt-budget=1000000");
  const options = process.env.NODE_OPTIONS ?? "";
  const preload = `--require ${JSON.stringify(__filename)}`;
  if (!options.includes(preload)) process.env.NODE_OPTIONS = `${options} ${preload}`;
}
