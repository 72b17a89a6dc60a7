// Each command imports what it needs only when it runs, so that --help starts quickly.
import { readFileSync } from "node:fs";
import yargs, { type Argv } from "yargs";
import { meantBy } from "../spec/words.js";
import { add } from "./commands/add.js";
import { bench } from "./commands/bench.js";
import { check } from "./commands/check.js";
import { explain } from "./commands/explain.js";
import { generate } from "./commands/generate.js";
import { init } from "./commands/init.js";
import { trim } from "./commands/trim.js";
import { verify } from "./commands/verify.js";
import { reportFailure, UsageError } from "./failure.js";

const manifest = new URL("../../package.json", import.meta.url);
const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };

const commands = { init, generate, add, trim, check, verify, explain, bench };
const synonyms = {
  init: "setup start",
  generate: "g build make compile run update watch",
  add: "new create",
  trim: "prune shake",
  check: "diff lint status validate",
  verify: "test",
  explain: "describe info inspect show",
  bench: "benchmark perf",
};

/** The arguments, with `help` and `version` as the flags that they mean. Refuses any other command. */
function argumentsOf([first, ...rest]: readonly string[]): string[] {
  if (first === undefined) return [];
  if (first === "help" || first === "version") return [...argumentsOf(rest), `--${first}`];
  const known = [...Object.keys(commands), "completion", "help", "version"];
  if (first.startsWith("-") || known.includes(first)) return [first, ...rest];
  const meant = meantBy(first, known, synonyms);
  throw new UsageError(`Unknown command: ${first}.${meant ? ` Did you mean ${meant}?` : ""}`);
}

function parserOf(args: readonly string[]): Argv {
  return yargs(argumentsOf(args))
    .scriptName("monomap")
    .locale("en")
    .usage("Generates a fast, dependency-free collection class from each spec.\n\n$0 <command>")
    .command(init)
    .command(generate)
    .command(add)
    .command(trim)
    .command(check)
    .command(verify)
    .command(explain)
    .command(bench)
    .completion("completion", "Print a completion script for bash or zsh")
    .example("$0 init", "Start with a sample spec")
    .example("$0 add Tags --key string --value int32", "Write a spec and its class")
    .example("$0 generate --watch", "Generate on every save")
    .example("$0 check", "Fail if the output is out of date")
    .epilogue("Exit status: 0 fine; 1 drift or a broken contract; 2 a bad spec, config or usage.")
    .parserConfiguration({ "dot-notation": false, "greedy-arrays": false })
    .demandCommand(1, "Name a command.")
    .strict()
    .version(version)
    .alias("help", "h")
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (message === null) throw error;
      // Only `add` has an argument that yargs demands.
      const lacksName = message.startsWith("Not enough non-option");
      throw new UsageError(lacksName ? "Name the class, as in `monomap add Tags …`." : message);
    });
}

/** Runs one command line. It prints any failure, and sets the exit status for it. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await parserOf(args).parseAsync();
  } catch (error) {
    process.exitCode = await reportFailure(error);
  }
}
