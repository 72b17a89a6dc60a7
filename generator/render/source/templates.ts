import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import Handlebars from "handlebars";

export const TEMPLATES_FOLDER: string = fileURLToPath(
  new URL("../../../templates/", import.meta.url),
);

/** What a template function gives when it has no code to write. Its line is then left out. */
export const NO_CODE = "\0";

const OPTIONS = { noEscape: true, strict: true, preventIndent: true };

const sources = new Map(
  readdirSync(TEMPLATES_FOLDER, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".hbs"))
    .map((file) => [
      file.slice(0, -".hbs".length).replaceAll("\\", "/"),
      readFileSync(TEMPLATES_FOLDER + file, "utf8").replaceAll("\r\n", "\n"),
    ]),
);

const engine = Handlebars.create();
const compiled = new Map(
  [...sources].map(([name, source]) => [name, engine.compile(source, OPTIONS)]),
);
for (const [name, template] of compiled) engine.registerPartial(name, template);

/** Every word in the templates' code. Names that come from a spec's fields keep clear of these. */
export const TEMPLATE_WORDS: ReadonlySet<string> = new Set(
  [...sources.values()].flatMap(
    (source) => source.replace(/\{\{.*?\}\}|\/\*.*?\*\/|\/\/[^\n]*/gs, " ").match(/\w+/g) ?? [],
  ),
);

/** Fills in `templates/<name>.hbs`. */
export function fill(name: string, context: object): string {
  const template = compiled.get(name);
  if (template === undefined) throw new Error(`No template is named ${name}`);
  return template(context).replace(/^[ \t]*\0\n/gm, "");
}

/** Statements, each on its line. */
export function lines(statements: readonly string[]): string {
  return statements.length === 0 ? NO_CODE : statements.join("\n");
}
