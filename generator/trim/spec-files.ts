// Reads and writes the files of specs.

import fs from "node:fs";
import { attempt } from "../output/failure.js";
import { replaceFiles } from "../output/write.js";
import { formatted } from "../project/spec-file.js";
import { Problems } from "../spec/problem.js";
import { decode, encodeLike } from "../spec/text/decode.js";

export function readSpec(file: string): { bytes: Buffer; text: string } {
  const bytes = attempt("read", file, () => fs.readFileSync(file));
  return { bytes, text: decode(bytes, new Problems()) };
}

/** Keeps each file's encoding and line ends. A file that the formatter left as it was stays so. */
export async function saveSpecs(texts: ReadonlyMap<string, string>): Promise<void> {
  const contents = new Map<string, Uint8Array>();
  for (const [file, text] of texts) {
    const { bytes, text: before } = readSpec(file);
    const format = async (source: string): Promise<string> =>
      (await formatted(file, source)).replaceAll("\r\n", "\n");
    const after = (await format(before).catch(() => null)) === before ? await format(text) : text;
    contents.set(fs.realpathSync(file), encodeLike(bytes, after));
  }
  replaceFiles(contents);
}
