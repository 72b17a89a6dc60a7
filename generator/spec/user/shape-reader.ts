import { ts } from "ts-morph";
import { LIMITS, TOO_DEEP } from "../limits.js";
import { Problem, type Span } from "../problem.js";
import type { Field, TypeNode } from "../type-node.js";
import { field, literals, nullable, struct, tuple } from "../types/compose.js";
import { tooManyColumns, tooManyLiterals, tooManyParts } from "../types/measure.js";
import { scalarFor } from "../types/scope.js";
import type { Vocabulary } from "../vocabulary.js";
import { quote } from "../words.js";
import { builtInOf, NOT_FOUND, whyNotStruct } from "./classify.js";
import { isAbsent, itemSyntax, symbolNamedBy, syntaxOf, unwrap } from "./syntax.js";
import { NotFound, type Found } from "./user-module.js";
import { inWrittenOrder, literalOf, propertiesOf } from "./written-order.js";

export interface ShapeContext {
  readonly checker: ts.TypeChecker;
  readonly vocabulary: Vocabulary;
  /** The spec's `types`, by the symbols that they name. */
  readonly declared: ReadonlyMap<ts.Symbol, Found>;
  /** What one of them is. Undefined while it is itself being read. */
  readonly nodeOf: (found: Found) => TypeNode | undefined;
}

type Syntax = ts.TypeNode | undefined;

const CYCLE = "leads back to a type that it is part of";

/** Reads the content of one of the user's types. A `path` names a field within it: `a.b[]`. */
export class ShapeReader {
  private readonly owner: Found;
  private readonly span: Span;
  private readonly context: ShapeContext;
  private readonly parents: ts.Type[] = [];
  private parts = 0;
  private literalCount = 0;

  constructor(owner: Found, span: Span, context: ShapeContext) {
    this.owner = owner;
    this.span = span;
    this.context = context;
  }

  whole(): TypeNode {
    return this.read(this.owner.type, syntaxOf(this.owner.symbol), "");
  }

  field(property: ts.Symbol, parentPath = ""): Field {
    const { name, flags } = property;
    const path = parentPath === "" ? name : `${parentPath}.${name}`;
    const type = this.read(
      this.context.checker.getTypeOfSymbol(property),
      syntaxOf(property),
      path,
    );
    return field(name, type, (flags & ts.SymbolFlags.Optional) !== 0, this.span);
  }

  private read(type: ts.Type, syntax: Syntax, path: string): TypeNode {
    if (++this.parts > LIMITS.parts) throw tooManyParts(this.span);
    const members = type.isUnion() ? type.types : [type];
    const absent = members.filter(isAbsent);
    if (absent.length === members.length) throw this.refuse(path, "is never present");
    const present = absent.length > 0 ? this.context.checker.getNonNullableType(type) : type;
    const isOwner = path === "" && absent.length === 0;
    const inner =
      (isOwner ? undefined : this.declared(present, syntax, path)) ??
      this.content(present, syntax, path);
    const has = (flag: ts.TypeFlags): boolean => absent.some((member) => member.flags & flag);
    return nullable(inner, has(ts.TypeFlags.Null), has(ts.TypeFlags.Undefined));
  }

  /** The entry under `types` that a field's type is, if there is one. */
  private declared(type: ts.Type, syntax: Syntax, path: string): TypeNode | undefined {
    const { checker, declared, nodeOf } = this.context;
    const named = unwrap(syntax, checker).map((node) => symbolNamedBy(node, checker));
    // A generic or mapped type may have changed what the source says, so the types must agree too.
    const isSame = (other: ts.Type): boolean =>
      checker.isTypeAssignableTo(type, other) && checker.isTypeAssignableTo(other, type);
    const found = [...named, type.aliasSymbol, type.getSymbol()]
      .map((symbol) => symbol && declared.get(symbol))
      .find((entry) => entry && isSame(checker.getNonNullableType(entry.type)));
    if (found === undefined) return undefined;
    if (found.lacks) throw this.refuse(path, `is a ${quote(found.user.name)} with type arguments`);
    const node = nodeOf(found);
    if (node === undefined) throw this.refuse(path, CYCLE);
    return node.kind === "nullable" ? node.inner : node;
  }

  private content(type: ts.Type, syntax: Syntax, path: string): TypeNode {
    const { checker, vocabulary } = this.context;
    const members = type.isUnion() ? type.types : [type];
    const values = members.flatMap((member) => literalOf(member, checker) ?? []);
    const builtIn = builtInOf(type);
    if (values.length === members.length && !(builtIn === "boolean" && values.length === 2)) {
      if ((this.literalCount += values.length) > LIMITS.literals) throw tooManyLiterals(this.span);
      return literals(inWrittenOrder(values, type, syntax, checker));
    }
    const scalar = builtIn === undefined ? undefined : scalarFor(builtIn, vocabulary);
    if (scalar !== undefined) return { kind: "scalar", name: scalar.name };
    if (this.parents.includes(type)) throw this.refuse(path, CYCLE);
    if (this.parents.push(type) > LIMITS.depth) throw new Problem(this.span, TOO_DEEP);
    const node = this.composite(type, syntax, path);
    this.parents.pop();
    return node;
  }

  private composite(type: ts.Type, syntax: Syntax, path: string): TypeNode {
    const { checker } = this.context;
    if (checker.isTupleType(type)) return this.tuple(type as ts.TupleTypeReference, syntax, path);
    const item = checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
    if (item !== undefined) {
      return { kind: "array", item: this.read(item, itemSyntax(syntax, 0, checker), `${path}[]`) };
    }
    const cause = whyNotStruct(type, checker);
    if (cause !== undefined) throw this.refuse(path, cause);
    const properties = propertiesOf(type, checker);
    if (properties.length > LIMITS.columns) throw tooManyColumns(this.span);
    return struct(
      properties.map((property) => this.field(property, path)),
      this.span,
    );
  }

  private tuple(type: ts.TupleTypeReference, syntax: Syntax, path: string): TypeNode {
    const { checker } = this.context;
    const { elementFlags, labeledElementDeclarations } = type.target;
    if (
      elementFlags.length === 0 ||
      elementFlags.some((flags) => !(flags & ts.ElementFlags.Required))
    ) {
      throw this.refuse(path, "is a tuple that is empty or has no fixed length");
    }
    const labels = elementFlags.flatMap(
      (_, i) => labeledElementDeclarations?.[i]?.name.getText() ?? [],
    );
    const items = checker
      .getTypeArguments(type)
      .slice(0, elementFlags.length)
      .map((item, i) => {
        const label = new Set(labels).size === elementFlags.length ? labels[i] : undefined;
        const itemType = this.read(item, itemSyntax(syntax, i, checker), `${path}[${i}]`);
        return { ...(label !== undefined && { label }), type: itemType };
      });
    return tuple(items, this.span);
  }

  private refuse(path: string, cause: string): Problem {
    const subject = path === "" ? "it" : `its field ${quote(path)}`;
    const message = `${quote(this.owner.user.name)} cannot be compared by content: ${subject} ${cause}.`;
    const declareIt =
      path === "" || cause === CYCLE ? "" : "declare that field's type under `types`, ";
    return new (cause.endsWith(NOT_FOUND) ? NotFound : Problem)(this.span, message, {
      hint: `To store it, ${declareIt}list only the fields that count (\`by: [id]\`), or give \`hash\` and \`equals\`.`,
    });
  }
}
