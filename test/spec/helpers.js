import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { findSpecFiles, readSpecFiles, SpecError } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";

export const vocabulary = scalars;

/** A new folder with these files, and ways to read the specs under its `specs/`. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "p")));
  const specsDir = join(folder, "specs");
  const write = (more) => {
    for (const [path, content] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
  };
  const read = async () => readSpecFiles(await findSpecFiles(specsDir), { specsDir, vocabulary });
  write(files);
  return {
    folder,
    write,
    read,
    /** Reads `text` as the project's spec. */
    spec: async (text, file = "sample.yaml") => {
      write({ [`specs/${file}`]: text });
      return (await read()).specs[0];
    },
  };
}

export const specOf = (text, file) => project().spec(text, file);

/** The SpecError that a reading ends in. */
export async function refusal(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof SpecError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`Accepted: ${JSON.stringify(outcome)}`);
}

export const messagesOf = async (reading) =>
  (await refusal(reading)).diagnostics.map(({ message }) => message);

/** A type node on one line, close to TypeScript. */
export function show(type) {
  const fields = () =>
    type.fields.map((f) => `${f.name}${f.optional ? "?" : ""}: ${show(f.type)}`).join("; ");
  const item = ({ label, type: inner }) => (label ? `${label}: ` : "") + show(inner);
  return {
    scalar: () => type.name,
    parameter: () => `<${type.name}>`,
    literals: () => type.values.map((value) => JSON.stringify(value)).join(" | "),
    struct: () => `{ ${fields()} }`,
    tuple: () => `[${type.items.map(item).join(", ")}]`,
    array: () => `Array<${show(type.item)}>`,
    nullable: () =>
      `(${show(type.inner)})${type.orNull ? " | null" : ""}${type.orUndefined ? " | undefined" : ""}`,
    opaque: () => `&(${type.name})`,
    identity: () => `&${type.user.name}`,
    custom: () => `${type.user.name} by ${type.hash}, ${type.equals}`,
    named: () => `${type.user.name}(${show(type.shape)})`,
    "by-fields": () => `${type.user.name} by { ${fields()} }`,
  }[type.kind]();
}
