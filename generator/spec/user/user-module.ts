import { basename, dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { Problem } from "../problem.js";
import { spanIn, type Leaf } from "../text/tree.js";
import type { IdentityNode, UserType } from "../type-node.js";
import { syntaxErrorsOf } from "../types/parse-expression.js";
import { didYouMean, nearest, quote } from "../words.js";
import type { Declaration } from "./declaration.js";
import type { Disk } from "./disk.js";
import { isPath, spellingsOf } from "./spellings.js";
import { unalias } from "./syntax.js";
import type { Probe, Workspace } from "./workspace.js";

/** A declaration, with the type that it names. */
export interface Found {
  readonly declaration: Declaration;
  readonly user: UserType;
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
  readonly lacks: IdentityNode["lacks"];
}

/** A problem that the project's global types might cure. */
export class NotFound extends Problem {}

/** A path that leads nowhere, which only a declaration such as `declare module "*.vue"` cures. */
export class NoSuchFile extends NotFound {}

const FUNCTIONS = {
  hash: { arity: 1, returns: "number" },
  equals: { arity: 2, returns: "boolean" },
  compare: { arity: 2, returns: "number" },
} as const;

export function specifierOf({ from }: Declaration): string {
  return from.text.trim().replaceAll("\\", "/");
}

/** Finds a declaration's type, and checks the other exports that it names. */
export function findType(declaration: Declaration, probe: Probe, workspace: Workspace): Found {
  const { name, from, equality, compare, samples } = declaration;
  const checker = workspace.checker();
  const specifier = specifierOf(declaration);
  const module = checker.getSymbolAtLocation(probe.specifier);
  if (module === undefined) throw notFound(from, specifier, probe, workspace);
  refuseBrokenSource(module, from);
  const exports = checker.getExportsOfModule(module);

  function exported(leaf: Leaf, meaning: ts.SymbolFlags): ts.Symbol {
    const { text, span } = leaf;
    const found = exports.find((symbol) => symbol.name === text);
    const fits = (symbol: ts.Symbol): boolean => (unalias(symbol, checker).flags & meaning) !== 0;
    if (found === undefined || (text === "default" && leaf !== declaration.exported)) {
      const names = exports.filter(fits).map((symbol) => symbol.name);
      const hint = names.includes("default")
        ? leaf === declaration.exported
          ? "For its default export, add `export: default`."
          : "A default export will not do: export it by name too."
        : undefined;
      const meant = nearest(
        text,
        names.filter((other) => other !== "default"),
      );
      throw new Problem(
        span,
        `${quote(specifier)} does not export ${quote(text)}.`,
        didYouMean(meant, spanIn(leaf), hint),
      );
    }
    const symbol = unalias(found, checker);
    if (checker.isUnknownSymbol(symbol)) {
      throw new NotFound(
        span,
        `${quote(specifier)} takes ${quote(text)} from a module that is missing or lacks it.`,
      );
    }
    const wantsValue = meaning === ts.SymbolFlags.Value;
    if (
      fits(found) &&
      !(wantsValue && found.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration))
    )
      return symbol;
    const [is, wanted] = wantsValue ? ["type", "value"] : ["value", "type"];
    throw new Problem(
      span,
      `${quote(specifier)} exports ${quote(text)} as a ${is}, not a ${wanted}.`,
    );
  }

  const symbol = exported(declaration.exported, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace);
  refuseBrokenSource(symbol, from);
  const isType = (symbol.flags & ts.SymbolFlags.Type) !== 0;
  const lacks = isType ? (needsArguments(symbol) ? "arguments" : undefined) : "member";
  const hasRule = equality.kind !== "identity" || compare !== undefined || samples !== undefined;
  if (hasRule && lacks === "member") {
    throw new Problem(name.span, `${quote(name.text)} is a namespace, and takes only \`from\`.`, {
      hint: "Export an alias of the type within it, and declare that.",
    });
  }
  if (hasRule && lacks === "arguments") {
    throw new Problem(name.span, `${quote(name.text)} is generic, and needs type arguments.`, {
      hint: `Export an alias that gives them, such as ${quote(`type My${name.text} = ${name.text}<string>`)}, and use that.`,
    });
  }
  const type = checker.getTypeFromTypeNode(probe.reference);
  const valueOf = (leaf: Leaf): ts.Type =>
    checker.getTypeOfSymbol(exported(leaf, ts.SymbolFlags.Value));

  function checkFunction(role: keyof typeof FUNCTIONS, leaf: Leaf): void {
    const { arity, returns } = FUNCTIONS[role];
    const result = returns === "number" ? checker.getNumberType() : checker.getBooleanType();
    const fits = (signature: ts.Signature): boolean =>
      checker.isTypeAssignableTo(signature.getReturnType(), result) &&
      accepts(signature, arity, type, checker);
    const value = valueOf(leaf);
    if (value.flags & ts.TypeFlags.Any || value.getCallSignatures().some(fits)) return;
    const parameters = arity === 1 ? `value: ${name.text}` : `a: ${name.text}, b: ${name.text}`;
    throw new Problem(
      leaf.span,
      `${quote(leaf.text)} is not a function that \`${role}\` can use.`,
      {
        hint: `Its type must be \`(${parameters}) => ${returns}\`.`,
      },
    );
  }

  if (equality.kind === "custom") {
    checkFunction("hash", equality.hash);
    checkFunction("equals", equality.equals);
  }
  if (compare) checkFunction("compare", compare);
  if (samples && !checker.isArrayLikeType(valueOf(samples))) {
    throw new Problem(samples.span, `${quote(samples.text)} is not an array.`);
  }
  const spellings = spellingsOf(specifier, probe.path, workspace.resolver);
  const file = workspace.resolver.implementation(specifier, probe.path);
  const user = {
    name: name.text,
    ...(declaration.exported.text !== name.text && { exported: declaration.exported.text }),
    from: isPath(specifier) ? resolve(dirname(probe.path), specifier) : specifier,
    ...(spellings && { spellings }),
    ...(file !== undefined && { file }),
    ...(samples && { samples: samples.text }),
  };
  return { declaration, user, symbol, type, lacks };
}

/** The compiler reads on past a syntax error, and could hand over half of an interface. */
function refuseBrokenSource({ declarations = [] }: ts.Symbol, from: Leaf): void {
  const [error] = declarations.flatMap((node) => syntaxErrorsOf(node.getSourceFile()));
  if (error === undefined) return;
  const { line } = error.file.getLineAndCharacterOfPosition(error.start);
  const place = `${basename(error.file.fileName)}:${line + 1}`;
  const cause = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new Problem(from.span, `There is a syntax error at ${place}: ${cause}`);
}

function needsArguments({ declarations = [] }: ts.Symbol): boolean {
  return declarations
    .filter((node) => !ts.isFunctionLike(node))
    .flatMap((node) =>
      ts.getEffectiveTypeParameterDeclarations(node as ts.DeclarationWithTypeParameters),
    )
    .some((parameter) => parameter.default === undefined);
}

/** True if a call with `arity` values of `type` would compile. A generic function is trusted. */
function accepts(
  signature: ts.Signature,
  arity: number,
  type: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  return signature.parameters.every((parameter, i) => {
    const node = parameter.valueDeclaration;
    if (node === undefined || !ts.isParameter(node) || node.dotDotDotToken) return true;
    if (i >= arity) return checker.isOptionalParameter(node);
    const isGeneric = signature.typeParameters !== undefined;
    return isGeneric || checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(parameter));
  });
}

function isInstalled(specifier: string, folder: string, disk: Disk): boolean {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1);
  if (disk.fileExists(join(folder, "node_modules", ...name, "package.json"))) return true;
  return dirname(folder) !== folder && isInstalled(specifier, dirname(folder), disk);
}

function notFound(
  from: Leaf,
  specifier: string,
  probe: Probe,
  { resolver, disk }: Workspace,
): Problem {
  if (resolver.module(specifier, probe.path) !== undefined) {
    return new NotFound(from.span, `${quote(specifier)} exports no types.`, {
      hint: "It must be a module with an `export`. A package needs type declarations.",
    });
  }
  const meant = [
    `./${specifier}`,
    `../${specifier.replace(/^\.\//, "")}`,
    specifier.replace(/^\.\.\//, "./"),
  ].find((other) => resolver.module(other, probe.path) !== undefined);
  const hint = specifier.startsWith(".")
    ? "A path starts from the spec's own folder."
    : isInstalled(specifier, dirname(probe.path), disk)
      ? "Its package is installed, but has no such file. If it is one of your own, build it first."
      : "It is neither an installed package with types nor a tsconfig path. A path starts with `./` or `../`.";
  return new (isPath(specifier) ? NoSuchFile : NotFound)(
    from.span,
    `Cannot find the module ${quote(specifier)}.`,
    didYouMean(meant, spanIn(from), hint),
  );
}
