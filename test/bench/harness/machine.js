import { execFileSync } from "node:child_process";
import * as os from "node:os";

const NAME =
  "process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`";

/** The hardware, and the name and version of the engine that this command starts. */
export function machineWith(engine = process.execPath) {
  return {
    engine: execFileSync(engine, ["--print", NAME], { encoding: "utf8" }).trim(),
    cpu: os.cpus()[0]?.model.trim() ?? "unknown processor",
    cores: os.availableParallelism(),
    memoryGiB: Math.round(os.totalmem() / 2 ** 30),
    platform: `${os.type()} ${os.arch()}`,
  };
}
