// The files below `templates`, and what the build has made of them. They are the same for every
// project, so compiling, parsing and formatting them is done once, and not in each run.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const TEMPLATES_FOLDER: string = fileURLToPath(
  new URL("../../../templates/", import.meta.url),
);

const PREPARED_FOLDER = fileURLToPath(new URL("../../prepared/", import.meta.url));

export function readTemplate(file: string): string {
  return fs.readFileSync(TEMPLATES_FOLDER + file, "utf8").replaceAll("\r\n", "\n");
}

export function writePrepared(file: string, source: string, result: unknown): void {
  const place = `${PREPARED_FOLDER}${file}.json`;
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.writeFileSync(place, JSON.stringify([source, result]));
}

/** What the build made of a file. One that was added or edited since then goes through `make`. */
export function prepared<T>(file: string, make: (source: string) => T): T {
  const [source, place] = [readTemplate(file), `${PREPARED_FOLDER}${file}.json`];
  if (!fs.existsSync(place)) return make(source);
  const [known, result] = JSON.parse(fs.readFileSync(place, "utf8")) as [string, T];
  return known === source ? result : make(source);
}
