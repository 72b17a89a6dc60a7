import fs from "node:fs";
import { attempt } from "../output/failure.js";
import { replaceFiles } from "../output/write.js";
import { formatted } from "../project/spec-file.js";
import { Problems } from "../spec/problem.js";
import { decode, encodeLike } from "../spec/text/decode.js";
import { withMembers } from "./edit.js";

/** Edits to the files of specs, which are held until `save`. */
export class SpecFiles {
  private readonly files = new Map<string, { bytes: Buffer; before: string; text: string }>();

  /** Tells whether it could. `at` counts the specs before this one in its file. */
  setMembers(file: string, at: number, members: readonly string[]): boolean {
    const held = this.files.get(file) ?? read(file);
    const text = withMembers(file, held.text, at, members);
    if (text !== undefined) this.files.set(file, { ...held, text });
    return text !== undefined;
  }

  /** Keeps each file's encoding and line ends. A file that the formatter left as it was stays so. */
  async save(): Promise<void> {
    const contents = new Map<string, Uint8Array>();
    for (const [file, { bytes, before, text }] of this.files) {
      const format = async (source: string): Promise<string> =>
        (await formatted(file, source)).replaceAll("\r\n", "\n");
      const wasFormatted = (await format(before).catch(() => undefined)) === before;
      const content = encodeLike(bytes, wasFormatted ? await format(text) : text);
      contents.set(fs.realpathSync(file), content);
    }
    replaceFiles(contents);
  }
}

function read(file: string): { bytes: Buffer; before: string; text: string } {
  const bytes = attempt("read", file, () => fs.readFileSync(file));
  const text = decode(bytes, new Problems());
  return { bytes, before: text, text };
}
