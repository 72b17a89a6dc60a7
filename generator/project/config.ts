import fs from "node:fs";
import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import { attempt } from "../output/failure.js";
import { MonomapError } from "../render/error.js";
import { formats, formatters, importExtensions } from "../render/formats.js";
import { whyNotHeader } from "../render/header.js";
import { encodingOf } from "../spec/text/decode.js";
import { meantBy } from "../spec/words.js";
import type { Choices } from "./choices.js";

interface Option {
  /** For editors. */
  readonly schema: object;
  /** The choice that a value stands for, or what it should have been. */
  read(value: unknown): string | { expected: string };
}

function textIn(value: unknown): string {
  return typeof value === "string" ? value.trim() : "";
}

function pathOption(description: string): Option {
  return {
    schema: { description, type: "string", minLength: 1 },
    read(value) {
      // A config is shared between systems, so either slash parts its paths.
      const choice = textIn(value).replaceAll("\\", "/");
      const isPath = choice !== "" && !/\p{Cc}/u.test(choice);
      return isPath ? choice : { expected: `a path, not ${JSON.stringify(value)}` };
    },
  };
}

function wordOption(words: readonly string[], description: string): Option {
  return {
    schema: { description, enum: words },
    read: (value) =>
      words.find((word) => word === textIn(value).toLowerCase()) ?? {
        expected: `one of ${words.join(", ")}, not ${JSON.stringify(value)}`,
      },
  };
}

const headerOption: Option = {
  schema: {
    description: "Comment lines for the top of every generated file.",
    anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }],
  },
  read(value) {
    const lines: unknown[] = [value].flat();
    if (!lines.every((line) => typeof line === "string")) {
      return { expected: `a text or a list of lines, not ${JSON.stringify(value)}` };
    }
    const expected = whyNotHeader(lines.join("\n"));
    return expected === undefined ? lines.join("\n") : { expected };
  },
};

const options = new Map<string, Option>([
  ["specs", pathOption("The folder of specs, from this file.")],
  ["out", pathOption("The output folder, from this file.")],
  ["format", wordOption(formats, "TypeScript, ES modules or CommonJS.")],
  ["importExtension", wordOption(importExtensions, "How one .ts file names another.")],
  ["formatter", wordOption(formatters, "What lays out the files. `none` is one fixed style.")],
  ["header", headerOption],
  ["$schema", pathOption("Where editors find this schema.")],
]);

const synonyms = {
  specs: "input specsDir",
  out: "output outDir outputDir",
  format: "language module",
  importExtension: "extension",
  header: "banner",
};

/** The JSON Schema of a config file, for editors. */
export function configJsonSchema(): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "monomap config",
    type: "object",
    properties: Object.fromEntries([...options].map(([name, { schema }]) => [name, schema])),
    additionalProperties: false,
  };
}

export function readText(file: string): string {
  const bytes = attempt("read", file, () => fs.readFileSync(file));
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new MonomapError(`Cannot read ${file}: it is not UTF-8 or UTF-16. Save it as UTF-8.`);
  }
}

function unknownOption(name: string): string {
  const known = [...options.keys()].filter((option) => option !== "$schema");
  const near = meantBy(name, known, synonyms);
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
    const option = options.get(name);
    if (option === undefined) throw refusal(nameNode.offset, unknownOption(name));
    if (name in choices) throw refusal(nameNode.offset, `"${name}" is given twice.`);

    const choice = option.read(getNodeValue(valueNode));
    if (typeof choice !== "string") {
      throw refusal(valueNode.offset, `"${name}" must be ${choice.expected}.`);
    }
    choices[name] = choice;
  }
  return choices;
}
