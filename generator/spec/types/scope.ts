import { AlreadyReported, Problem, type Span } from "../problem.js";
import type { TypeNode } from "../type-node.js";
import type { ScalarWord, Vocabulary } from "../vocabulary.js";
import { didYouMean, keywordOf, list, nearest, quote } from "../words.js";

/** The names that a type may use. A user's type that could not be read is undefined. */
export interface Scope {
  readonly vocabulary: Vocabulary;
  readonly userTypes: ReadonlyMap<string, TypeNode | undefined>;
}

/** What other languages call a type. Used for suggestions only, and only if the scalar exists. */
const FOREIGN_NAMES = new Map(
  Object.entries({
    int32: "int integer i32",
    uint32: "uint u32",
    int64: "long i64",
    uint64: "ulong u64",
    int16: "short i16",
    uint16: "u16",
    int8: "i8",
    uint8: "byte u8",
    number: "float double float32 f32 f64 real decimal",
    string: "str text char uuid",
    boolean: "bool",
    bytes: "buffer arraybuffer binary blob",
    Date: "datetime timestamp instant",
  }).flatMap(([name, others]) => others.split(" ").map((other) => [other, name] as const)),
);

const ANYTHING = new Set(["any", "unknown", "object", "symbol", "function"]);

export function spellingsOf({ name, aliases = [] }: ScalarWord): string[] {
  return [name, ...aliases];
}

/** The scalar that stands for all of a TypeScript type: `number`, but not `int32`. */
export function scalarFor(typeText: string, vocabulary: Vocabulary): ScalarWord | undefined {
  const found = vocabulary.filter((scalar) => scalar.typeText === typeText);
  return found.length === 1 ? found[0] : found.find(({ name }) => name === typeText);
}

export function scalarCalled(name: string, vocabulary: Vocabulary): ScalarWord | undefined {
  return (
    vocabulary.find((scalar) => keywordOf(name, spellingsOf(scalar)) !== undefined) ??
    scalarFor(name, vocabulary)
  );
}

export function resolveName(name: string, span: Span, scope: Scope, quoted = false): TypeNode {
  const { vocabulary, userTypes } = scope;
  if (name === "K" || name === "V") return { kind: "parameter", name };
  if (userTypes.has(name)) {
    const type = userTypes.get(name);
    if (type === undefined) throw new AlreadyReported();
    return type;
  }
  const scalar = scalarCalled(name, vocabulary);
  if (scalar === undefined) throw unknownType(name, span, scope, quoted);
  const rival = keywordOf(name, [...userTypes.keys()]);
  if (rival !== undefined && !spellingsOf(scalar).includes(name)) {
    throw new Problem(span, `${quote(name)} could mean ${list([scalar.name, rival], "or")}.`);
  }
  return { kind: "scalar", name: scalar.name };
}

export function onlyAbsent(span: Span): Problem {
  return new Problem(span, "`null` and `undefined` need a type beside them: `string | null`.");
}

export function nearestScalar(name: string, vocabulary: Vocabulary): string | undefined {
  const names = vocabulary.flatMap(spellingsOf);
  return (
    names.find((known) => known === FOREIGN_NAMES.get(name.toLowerCase())) ?? nearest(name, names)
  );
}

function unknownType(name: string, span: Span, scope: Scope, quoted: boolean): Problem {
  if (name === "null" || name === "undefined") return onlyAbsent(span);
  if (ANYTHING.has(name.toLowerCase())) {
    return new Problem(span, `${quote(name)} cannot be compared by content.`, {
      hint: "For anything at all, compared as in a `Map`, use the type parameter `K` or `V`.",
    });
  }
  const meant =
    nearest(name, [...scope.userTypes.keys(), "K", "V"]) ??
    nearestScalar(name, scope.vocabulary) ??
    nearest(name, ["null", "undefined", "true", "false"]);
  const otherwise =
    /^\p{Lu}/u.test(name) && name.length <= 60
      ? `Declare your own type under \`types\`: \`${name}: { from: ./path.js }\`.`
      : `A literal needs ${quoted ? "a second pair of " : ""}quotes, as in \`'"red" | "green"'\`. ` +
        `The built-in types are ${list(
          scope.vocabulary.map((scalar) => scalar.name),
          "and",
        )}.`;
  return new Problem(span, `Unknown type ${quote(name)}.`, didYouMean(meant, span, otherwise));
}
