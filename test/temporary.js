// Gives a run of the tests a temporary folder of its own, and removes it with all that they left there.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export default function setup() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "monomap-tests-"));
  process.env.TMPDIR = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
