import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import type HandlebarsModule from "handlebars";
import { prepared, TEMPLATES_FOLDER } from "./template-files.js";

// This build is one file, and keeps no source map of what it compiles.
const Handlebars = createRequire(import.meta.url)(
  "handlebars/dist/handlebars.js",
) as typeof HandlebarsModule;

/** What a template function gives when it has no code to write. Its line is then left out. */
export const NO_CODE = "\0";

const OPTIONS = { noEscape: true, strict: true, preventIndent: true };

const engine = Handlebars.create();

function defined(value: unknown, what: string): unknown {
  if (value === undefined) throw new Error(`${what} is not in the template's context`);
  return value;
}

engine.registerHelper("defined", defined);
// The body of a loop or a branch, which needs braces only if it is several statements.
engine.registerHelper("body", (code: string) =>
  code.includes("\n") || code === NO_CODE ? `{\n${code}\n}` : code,
);
engine.registerHelper("written", (value: unknown, what: string) =>
  String(defined(typeof value === "function" ? value() : value, what)),
);

/**
 * Handlebars takes an unknown name in a condition or an argument for `undefined`, even when it is
 * strict, and a line of code would go missing in silence. This sends each name through a check.
 */
class NameChecker extends Handlebars.Visitor {
  private readonly template: string;

  constructor(template: string) {
    super();
    this.template = template;
  }

  override accept(node: hbs.AST.Node): void {
    super.accept(node);
    const call = node as Partial<hbs.AST.MustacheStatement> | undefined;
    if (call?.params === undefined) return;
    if (call.type === "MustacheStatement" && call.params.length === 0 && call.path) {
      const { path, params } = this.checked(call.path, "written");
      Object.assign(call, { path, params });
      return;
    }
    const check = (argument: hbs.AST.Expression): hbs.AST.Expression =>
      argument.type === "PathExpression" ? this.checked(argument, "defined") : argument;
    call.params = call.params.map(check);
    for (const pair of call.hash?.pairs ?? []) pair.value = check(pair.value);
  }

  private checked(argument: hbs.AST.Expression, helper: string): hbs.AST.SubExpression {
    const { loc, original } = argument as hbs.AST.PathExpression;
    const value = `${this.template}.hbs:${loc.start.line}: ${original}`;
    const path = { type: "PathExpression", parts: [helper], original: helper, depth: 0, loc };
    const what = { type: "StringLiteral", value, original: value, loc };
    return { type: "SubExpression", path, params: [argument, what], loc } as hbs.AST.SubExpression;
  }
}

/** The names of the templates: their paths below `templates`, with no extension. */
export const templateNames: readonly string[] = readdirSync(TEMPLATES_FOLDER, {
  recursive: true,
  encoding: "utf8",
})
  .filter((file) => file.endsWith(".hbs"))
  .map((file) => file.slice(0, -".hbs".length).replaceAll("\\", "/"));

/** Code for the object that Handlebars runs a template from. */
export function precompile(name: string, source: string): string {
  const tree = engine.parseWithoutProcessing(source);
  new NameChecker(name).accept(tree);
  // Its types say that it gives the object.
  return engine.precompile(tree, OPTIONS) as unknown as string;
}

/** A template that is read when it is first used. */
function lazyTemplate(name: string): HandlebarsTemplateDelegate {
  let compiled: HandlebarsTemplateDelegate | undefined;
  return (context, options) => {
    if (compiled === undefined) {
      const file = `${name}.hbs`;
      const code = prepared(file, (source) => precompile(name, source));
      compiled = engine.template(runInThisContext(`(${code})`, file) as TemplateSpecification);
    }
    return compiled(context, options);
  };
}

const templates = new Map(templateNames.map((name) => [name, lazyTemplate(name)]));
for (const [name, template] of templates) engine.registerPartial(name, template);

/** Fills in `templates/<name>.hbs`. */
export function fill(name: string, context: object): string {
  const template = templates.get(name);
  if (template === undefined) throw new Error(`No template is named ${name}`);
  return template(context).replace(/^[ \t]*\0\n/gm, "");
}

/** Statements, each on its line. */
export function lines(statements: readonly string[]): string {
  return statements.length === 0 ? NO_CODE : statements.join("\n");
}
