import { ts } from "ts-morph";
import { AlreadyReported, Problem, Problems, WHOLE_FILE } from "../problem.js";
import { spanIn, type Leaf } from "../text/tree.js";
import type { TypeNode } from "../type-node.js";
import { nullable } from "../types/compose.js";
import { checkLimits } from "../types/measure.js";
import { didYouMean, list, nearest, quote } from "../words.js";
import { builtInOf, isObject } from "./classify.js";
import type { Declaration } from "./declaration.js";
import { hiddenPackages, type UserContext } from "./session.js";
import { ShapeReader, type ShapeContext } from "./shape-reader.js";
import { findType, NoSuchFile, NotFound, specifierOf, type Found } from "./user-module.js";
import { discardWorkspace, workspaceOf } from "./workspace.js";

/** Reads the declared types from the user's source. Those that have a problem are left out. */
export function resolveDeclarations(
  declarations: readonly Declaration[],
  context: UserContext,
): Map<string, TypeNode> {
  const { folder, problems, session } = context;
  try {
    // Global types are slow to load and seldom needed, so the first try goes without them.
    let trial = new Problems();
    let types = resolveAll(declarations, { ...context, problems: trial });
    if (trial.found.some((problem) => problem instanceof NotFound)) {
      const files = workspaceOf(session).addAmbientTypes(folder);
      for (const file of files) session.dependencies.add(file);
      types = resolveAll(declarations, { ...context, problems: (trial = new Problems()) });
    }
    for (const problem of trial.found) {
      const needsPackage = problem instanceof NotFound && !(problem instanceof NoSuchFile);
      const hint = needsPackage && !problem.advice.fix && hiddenPackages(folder);
      problems.add(problem.span, problem.message, hint ? { hint } : problem.advice);
    }
    return types;
  } catch (error) {
    // The compiler recurses through the user's source, which can be nested deeper than the stack.
    if (!(error instanceof RangeError)) throw error;
    discardWorkspace(session);
    const message = "The source of these types is nested too deep for the compiler to read.";
    throw new Problem(declarations[0]?.from.span ?? WHOLE_FILE, message);
  }
}

function resolveAll(
  declarations: readonly Declaration[],
  { folder, vocabulary, problems, session }: UserContext,
): Map<string, TypeNode> {
  const workspace = workspaceOf(session);
  const probes = declarations.map((declaration) => ({
    declaration,
    probe: workspace.probe(folder, specifierOf(declaration), declaration.exported.text),
  }));
  const entries = probes.flatMap(({ declaration, probe }) => {
    const found = problems.attempt(() => findType(declaration, probe, workspace));
    for (const file of workspace.dependenciesOf(probe)) session.dependencies.add(file);
    return found ?? [];
  });

  const nodes = new Map<string, TypeNode>();
  const states = new Map<Found, "open" | "done">();
  const declared = new Map(entries.map((found) => [found.symbol, found]));
  const context: ShapeContext = { checker: workspace.checker(), vocabulary, declared, nodeOf };

  function nodeOf(found: Found): TypeNode | undefined {
    if (states.get(found) === "open") return undefined;
    const { declaration, user } = found;
    if (!states.has(found)) {
      states.set(found, "open");
      problems.attempt(() =>
        nodes.set(user.name, checkLimits(toNode(found, context, problems), declaration.name.span)),
      );
      states.set(found, "done");
    }
    if (!nodes.has(user.name)) throw new AlreadyReported();
    return nodes.get(user.name);
  }

  for (const found of entries) problems.attempt(() => nodeOf(found));
  return nodes;
}

function toNode(found: Found, context: ShapeContext, problems: Problems): TypeNode {
  const { declaration, user, type, lacks } = found;
  const { equality } = declaration;
  const order = declaration.compare && { compare: declaration.compare.text };
  switch (equality.kind) {
    case "identity":
      return { kind: "identity", user, ...order, ...(lacks && { lacks }) };
    case "custom":
      return {
        kind: "custom",
        user,
        hash: equality.hash.text,
        equals: equality.equals.text,
        ...order,
      };
    case "as": {
      const { name, typeText } = equality.scalar;
      if (builtInOf(type) === typeText)
        return { kind: "named", user, shape: { kind: "scalar", name } };
      const message = `${quote(user.name)} cannot be stored as ${quote(name)}: it is not a ${quote(typeText)}.`;
      throw new Problem(equality.span, message, {
        hint: "`as` is for a built-in type with a brand. For anything else, use `by: value`.",
      });
    }
    case "value": {
      const shape = new ShapeReader(found, equality.span, context).whole();
      if (shape.kind !== "nullable") return { kind: "named", user, shape };
      return nullable({ kind: "named", user, shape: shape.inner }, shape.orNull, shape.orUndefined);
    }
    case "fields": {
      if (!isObject(type)) {
        throw new Problem(
          equality.span,
          `${quote(user.name)} has no fields, as it is not always an object.`,
        );
      }
      const reader = new ShapeReader(found, equality.span, context);
      const seen = new Set<string>();
      const fields = problems.all(equality.names, (name) => {
        if (seen.has(name.text))
          throw new Problem(name.span, `${quote(name.text)} is given twice.`);
        seen.add(name.text);
        return reader.field(publicField(found, name));
      });
      return { kind: "by-fields", user, fields };
    }
  }
}

function publicField({ type, user }: Found, name: Leaf): ts.Symbol {
  const isPublic = ({ name, valueDeclaration: node }: ts.Symbol): boolean =>
    node === undefined ||
    !(
      (name.startsWith("#") && ts.isClassElement(node)) ||
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier
    );
  const property = type.getProperties().find((symbol) => symbol.name === name.text);
  if (property !== undefined && isPublic(property)) return property;
  if (property !== undefined) {
    throw new Problem(
      name.span,
      `The field ${quote(name.text)} of ${quote(user.name)} is not public.`,
    );
  }
  const names = type
    .getProperties()
    .filter(isPublic)
    .map((symbol) => symbol.name);
  const hint =
    name.text === "value"
      ? "To compare all its content, write `by: value` without brackets."
      : `Its fields are ${list(names.toSorted(), "and") || "none"}.`;
  const advice = didYouMean(nearest(name.text, names), spanIn(name), hint);
  // It may come from a global base class, such as `HTMLElement`.
  throw new NotFound(name.span, `${quote(user.name)} has no field ${quote(name.text)}.`, advice);
}
