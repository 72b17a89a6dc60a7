import path from "node:path";
import { isSystemError, reasonOf } from "../output/failure.js";
import { MonomapError } from "../render/error.js";
import { hasColor, paint } from "./terminal.js";

export const exitStatus = {
  /** Drift, or a broken contract. */
  failed: 1,
  /** A bad spec, config or usage, or files that cannot be written. */
  refused: 2,
  /** A fault in monomap: EX_SOFTWARE, which no script will take for one of the above. */
  crashed: 70,
} as const;

export class UsageError extends MonomapError {
  constructor(message: string) {
    super(`${message}\nRun \`monomap --help\` for the commands and their options.`);
  }
}

/** Prints why a command stopped, and gives the exit status for it. */
export async function reportFailure(error: unknown): Promise<number> {
  const say = (message: string): void => {
    const short = ` ${message}`.replaceAll(` ${process.cwd()}${path.sep}`, " ");
    console.error(`${paint(process.stderr, "red", "error:")}${short}`);
  };
  if (error instanceof MonomapError) {
    say(error.message);
    return exitStatus.refused;
  }
  if (isSystemError(error)) {
    say(`Cannot use ${error.path ?? "a file"}: ${reasonOf(error)}.`);
    return exitStatus.refused;
  }
  const { SpecError } = await import("../spec/index.js");
  if (error instanceof SpecError) {
    console.error(error.format({ color: hasColor(process.stderr), cwd: process.cwd() }));
    const { annotateDiagnostics } = await import("./github.js");
    for (const line of annotateDiagnostics(error)) console.error(line);
    return exitStatus.refused;
  }
  say("This is a fault in monomap. Please report it, with the spec and the text below.");
  console.error(error);
  return exitStatus.crashed;
}
