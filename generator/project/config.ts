import fs from "node:fs";
import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import leven from "leven";
import { attempt } from "../output/failure.js";
import { MonomapError } from "../render/error.js";
import { formats, importExtensions } from "../render/formats.js";
import type { Choices } from "./choices.js";

/** Each option's allowed words, or null for a path. */
const allowed = new Map<string, readonly string[] | null>([
  ["specs", null],
  ["out", null],
  ["format", formats],
  ["importExtension", importExtensions],
  ["$schema", null],
]);

/** Windows tools save UTF-16, with or without a byte order mark. A config starts with ASCII. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}

export function readText(file: string): string {
  const bytes = attempt("read", file, () => fs.readFileSync(file));
  try {
    return decode(bytes);
  } catch {
    throw new MonomapError(`Cannot read ${file}: it is not UTF-8 or UTF-16. Save it as UTF-8.`);
  }
}

function unknownOption(name: string): string {
  const known = [...allowed.keys()].filter((option) => option !== "$schema");
  const near = known.find((option) => leven(option.toLowerCase(), name.toLowerCase()) <= 3);
  const hint = near ? `Did you mean "${near}"?` : `The options are ${known.join(", ")}.`;
  return `Unknown option ${JSON.stringify(name)}. ${hint}`;
}

/** Reads a config file: JSON, with comments and trailing commas allowed. */
export function readConfig(file: string): Choices {
  const text = readText(file);
  const refusal = (offset: number, message: string): MonomapError => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const place = `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
    return new MonomapError(`Bad config at ${place}: ${message}`);
  };

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0] !== undefined) {
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw refusal(errors[0].offset, `It is not valid JSON: ${words.toLowerCase()}.`);
  }
  if (root?.type !== "object") {
    throw refusal(root?.offset ?? 0, 'Expected an object, such as { "out": "generated" }.');
  }

  const choices: Record<string, string> = {};
  for (const { children: [nameNode, valueNode] = [] } of root.children ?? []) {
    if (nameNode === undefined || valueNode === undefined) continue;
    const name = String(nameNode.value);
    const words = allowed.get(name);
    if (words === undefined) throw refusal(nameNode.offset, unknownOption(name));
    if (name in choices) throw refusal(nameNode.offset, `"${name}" is given twice.`);

    const value: unknown = getNodeValue(valueNode);
    const given = typeof value === "string" ? value.trim() : "";
    // A config is shared between systems, so either slash parts its paths.
    const choice = words === null ? given.replaceAll("\\", "/") : given.toLowerCase();
    if (words === null ? choice === "" || /\p{Cc}/u.test(choice) : !words.includes(choice)) {
      const expected = words === null ? "a path" : `one of ${words.join(", ")}`;
      throw refusal(
        valueNode.offset,
        `"${name}" must be ${expected}, not ${JSON.stringify(value)}.`,
      );
    }
    choices[name] = choice;
  }
  return choices;
}
