import { AlreadyReported, Problem, type Span } from "../problem.js";
import type { TypeNode, UserType } from "../type-node.js";
import { hiddenPackages, type Session } from "../user/session.js";
import type { ScalarWord, Vocabulary } from "../vocabulary.js";
import { didYouMean, keywordOf, list, meanings, nearest, quote, type Synonyms } from "../words.js";

/** The names that a type may use. A user's type that could not be read is undefined. */
export interface Scope {
  readonly vocabulary: Vocabulary;
  readonly userTypes: ReadonlyMap<string, TypeNode | undefined>;
  /** The spec's folder, whose tsconfig says which globals there are. */
  readonly folder: string;
  readonly session: Session;
}

/** What other languages call a type. Used for suggestions only, and only if the scalar exists. */
const FOREIGN_NAMES: Synonyms = {
  int32: "int integer i32",
  uint32: "uint u32",
  int64: "long i64",
  uint64: "ulong u64",
  int16: "short i16",
  uint16: "u16",
  int8: "i8",
  uint8: "byte u8",
  float32: "f32",
  number: "num float double f64 real decimal",
  string: "str text char uuid",
  boolean: "bool",
  bytes: "buffer arraybuffer binary blob",
  Date: "datetime timestamp instant",
};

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

/** Whether a name means something with no help from the compiler. */
export function isOwnName(name: string, { vocabulary, userTypes }: Scope): boolean {
  return /^[KV]$/.test(name) || userTypes.has(name) || scalarCalled(name, vocabulary) !== undefined;
}

export function userTypeNamed(name: string, { userTypes }: Scope): UserType | undefined {
  if (!userTypes.has(name)) return undefined;
  const type = userTypes.get(name);
  const present = type?.kind === "nullable" ? type.inner : type;
  if (present === undefined || !("user" in present)) throw new AlreadyReported();
  return present.user;
}

export function resolveName(name: string, span: Span, scope: Scope): TypeNode {
  const { vocabulary, userTypes } = scope;
  if (name === "K" || name === "V") return { kind: "parameter", name };
  if (userTypes.has(name)) {
    const type = userTypes.get(name);
    if (type === undefined) throw new AlreadyReported();
    if (type.kind !== "identity" || type.lacks === undefined) return type;
    const [is, example] =
      type.lacks === "member"
        ? ["is a namespace, not a type", `${name}.Member`]
        : ["is generic, and needs type arguments", `${name}<string>`];
    throw new Problem(span, `${quote(name)} ${is}.`, { hint: `For example, ${quote(example)}.` });
  }
  const scalar = scalarCalled(name, vocabulary);
  if (scalar === undefined) throw unknownType(name, span, scope, false, []);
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
  return meanings(name, names, FOREIGN_NAMES)[0] ?? nearest(name, names);
}

export function unknownType(
  name: string,
  span: Span,
  scope: Scope,
  quoted: boolean,
  globals: readonly string[],
): Problem {
  if (name === "null" || name === "undefined") return onlyAbsent(span);
  const message = `Unknown type ${quote(name)}.`;
  const declared = nearest(name, [...scope.userTypes.keys(), "K", "V"]);
  if (declared !== undefined) return new Problem(span, message, didYouMean(declared, span));
  const builtIn =
    nearestScalar(name, scope.vocabulary) ??
    nearest(name, ["null", "undefined", "true", "false", "unknown", "object", "symbol"]);
  if (!/^\p{Lu}|^function$/u.test(name) || name.length > 60) {
    const scalars = scope.vocabulary.map((scalar) => scalar.name);
    const hint =
      `A literal needs ${quoted ? "a second pair of " : ""}quotes, as in \`'"red" | "green"'\`. ` +
      `The built-in types are ${list(scalars, "and")}.`;
    return new Problem(span, message, didYouMean(builtIn, span, hint));
  }
  // With a capital it is most likely the user's own. Among thousands of globals, one is near to
  // many a short name that was not meant as any of them.
  const meant = builtIn ?? (name.length > 5 ? nearest(name, globals) : keywordOf(name, globals));
  const hints = [
    meant && `Did you mean ${quote(meant)}?`,
    `Declare your own type under \`types\`: \`types: { ${name}: { from: ./path.js } }\`.`,
    hiddenPackages(scope.folder),
  ];
  return new Problem(span, message, { hint: hints.filter(Boolean).join(" ") });
}
