import type { Order } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { camelCase, capitalize, constantCase, generics } from "../../types/code.js";
import { isBoxed } from "../../types/column.js";
import { Hasher } from "../../types/hasher.js";
import { typeOf } from "../../types/index.js";
import { negate, only, shown, type Cells, type Type } from "../../types/type.js";
import type { SourceFile } from "./source-file.js";
import { NO_CODE } from "./templates.js";

/** A type in its part as key or value: what templates may ask about an item of it. */
export interface Role {
  /** "key", "value" or the like. */
  readonly name: string;
  readonly intrinsics: Type;
  /** Its TypeScript type. */
  readonly type: string;
  readonly arrayType: string;
  /** `type` with `unknown` for each type parameter. */
  readonly erasedType: string;
  readonly generics: string;
  readonly cardinality: number | undefined;
  readonly byComparator: boolean;
  /** It holds objects that are found by the fields that they were filed under. */
  readonly hasStandIns: boolean;
  /** Two items compare as two unboxed numbers do. */
  readonly isOneNumber: boolean;
  /** The member that compares two items: `compareKeys`. */
  readonly comparer: string;
  /** What a class passes on to another that compares the same items. */
  readonly ownComparator: string;

  /** A statement that throws unless the type can hold `item`. */
  readonly check: (item: string) => string;
  readonly ifAccepted: (item: string, then: string, otherwise: string) => string;
  /** One more term for a condition. */
  readonly andAccepted: (item: string) => string;
  readonly orRefused: (item: string) => string;
  readonly unlessAccepted: (item: string, statement: string) => string;
  /** A copy to hold on to until it is stored. */
  readonly keep: (item: string) => string;
  /** A statement that puts such a copy in the variable's place. */
  readonly detach: (variable: string) => string;
  readonly copyIfAccepted: (item: string) => string;
  /** The item as it would come out after being stored. */
  readonly canonical: (item: string) => string;
  readonly ordinal: (item: string) => string;
  readonly hash: (item: string, seed: string) => string;
  readonly same: (a: string, b: string) => string;
  /** Compares two items by the natural order. */
  readonly compare: (a: string, b: string) => string;
  readonly compareCells: (a: Cells, b: Cells) => string;
  /** An item from inside the class as it may be shown to the `comparer`. */
  readonly comparable: (item: string) => string;
  /** The part of a template literal that names a valid item in a message. */
  readonly shown: (item: string) => string;
  /** Its `Traits`, for the support code. */
  readonly traits: () => string;
  /** The same without `equals`, for items that only an index compares. */
  readonly keyTraits: () => string;
}

export function roleOf(file: SourceFile, name: string, node: TypeNode, order?: Order): Role {
  const type = typeOf(node, { scope: file.scope, words: [name] });
  return roleOfType(file, name, type, order, node.kind === "scalar" ? node.name : undefined);
}

/** A role whose items are held and not looked up, so that a `V` of -0 stays as it was given. */
export function givenRole(file: SourceFile, name: string, node: TypeNode): Role {
  const type = typeOf(node, { scope: file.scope, words: [name], keepsZero: true });
  return roleOfType(file, name, type, undefined, node.kind === "scalar" ? node.name : undefined);
}

/** The roles that have one built-in type, `scalar`, share its checks. */
export function roleOfType(
  file: SourceFile,
  name: string,
  intrinsics: Type,
  order?: Order,
  scalar?: string,
): Role {
  const { scope } = file;
  const parameters = generics(intrinsics.parameters);
  const { type, erasedType } = typeTexts(file, name, intrinsics);
  const helper = (verb: string, rest: () => string): (() => string) =>
    scope.lazy(camelCase([verb, name]), (own) => `function ${own}${parameters}${rest()}`);
  const cells = (item: string): Cells => intrinsics.encode(item, false);
  // The parameter of each helper. An index's name may be anything, so it is not used for this.
  const item = /^(key|value|row|column|element)$/.test(name) ? name : "item";

  const takesAnything = intrinsics.test(item) === "true";
  // A scalar's own test and check are one call each.
  const isKnown = helper(
    "is",
    () => `(${item}: ${type}): boolean { return ${intrinsics.test(item)}; }`,
  );
  const is = (code: string): string =>
    scalar ? `(${intrinsics.test(code)})` : `${isKnown()}(${code})`;
  const isRefused = (code: string): string => negate(scalar ? intrinsics.test(code) : is(code));
  const refusals = (code: string): string => intrinsics.refuse(code, { text: name }).join("\n");
  const checker = helper("check", () => `(${item}: ${type}): void { ${refusals(item)} }`);
  const check = (code: string): string => (scalar ? refusals(code) : `${checker()}(${code});`);
  const hash = helper("hash", () => {
    const hasher = new Hasher();
    intrinsics.hash(cells(item), hasher);
    return `(${item}: ${type}, seed: number): number { let hash = seed; ${hasher.lines.join("\n")} return finish(hash); }`;
  });
  const equality = (text: string): string =>
    `(a: ${text}, b: ${text}): boolean { return ${intrinsics.equals(cells("a"), cells("b"))}; }`;
  const same = scalar
    ? () =>
        scope.shared(
          camelCase(["equal", scalar]),
          (own) => `function ${own}${equality(intrinsics.text)}`,
        )
    : helper("same", () => equality(type));
  const copier = (verb: string, outward: boolean): ((code: string) => string) => {
    const body = (): string => intrinsics.copy(item, outward);
    const own = helper(verb, () => `(${item}: ${type}): ${type} { return ${body()}; }`);
    return (code) => (body() === item ? code : `${own()}(${code})`);
  };
  const [inward, copy] = [copier("keep", false), copier("copy", true)];
  // The two copies differ in -0, which storing settles anyway, and in stand-ins, which are spelled.
  const keep = (code: string): string => (intrinsics.spelled ? inward(code) : copy(code));
  const ifAccepted = (code: string, then: string, otherwise: string): string =>
    takesAnything || then === otherwise ? then : `${is(code)} ? ${then} : ${otherwise}`;
  const compareCells = (a: Cells, b: Cells): string => {
    if (order?.kind !== "natural") throw new Error(`The ${name} has no natural order`);
    return intrinsics.compare(a, b, order);
  };
  const byComparator = order?.kind === "comparator";
  const hasStandIns = intrinsics.standsIn === true && !byComparator;
  const comparer = camelCase(["compare", `${name}s`]);
  const traitsOf = (annotation: string, more: () => string[]): (() => string) =>
    scope.lazy(constantCase([name, "traits"]), (own) => {
      const copyItem =
        copy(item) === item ? `(${item}) => ${item}` : copy(item).replace(`(${item})`, "");
      const members = [
        `accepts: ${takesAnything ? "() => true" : scalar ? `(${item}) => ${is(item)}` : isKnown()}`,
        `check: ${takesAnything ? "() => undefined" : scalar ? `(${item}) => ${check(item).slice(0, -1)}` : checker()}`,
        `copy: ${copyItem}`,
        ...(hasStandIns ? [`keep: (${item}) => ${keep(item)}`] : []),
        ...more(),
        `codec: ${intrinsics.codec()}`,
      ];
      return `const ${own}: ${annotation} = {\n${members.join(",\n")},\n};`;
    });

  return {
    name,
    intrinsics,
    type,
    erasedType,
    arrayType: `(${type})[]`,
    generics: parameters,
    cardinality: intrinsics.cardinality,
    byComparator,
    hasStandIns,
    isOneNumber: !byComparator && intrinsics.columns.length === 1 && !isBoxed(intrinsics),
    comparer,
    ownComparator: byComparator ? `this.${comparer}` : "",
    check: (code) => (takesAnything ? NO_CODE : check(code)),
    ifAccepted,
    andAccepted: (code) => (takesAnything ? "" : ` && ${is(code)}`),
    orRefused: (code) => (takesAnything ? "" : ` || ${isRefused(code)}`),
    unlessAccepted: (code, statement) =>
      takesAnything ? NO_CODE : `if (${isRefused(code)}) ${statement}`,
    keep,
    detach: (variable) =>
      keep(variable) === variable ? NO_CODE : `${variable} = ${keep(variable)};`,
    copyIfAccepted: (code) => ifAccepted(code, keep(code), code),
    canonical: (code) => (intrinsics.copied ? copy(inward(code)) : inward(code)),
    ordinal: (code) => only(cells(code)),
    hash: (code, seed) => `${hash()}(${code}, ${seed})`,
    same: (a, b) => `${same()}(${a}, ${b})`,
    compare: (a, b) => compareCells(cells(a), cells(b)),
    compareCells,
    comparable: (code) => (byComparator ? copy(code) : code),
    shown: (code) => shown(intrinsics, code),
    traits: traitsOf(`Traits<${erasedType}>`, () => [`equals: ${same()}`]),
    keyTraits: traitsOf(`KeyTraits<${erasedType}>`, () => []),
  };
}

/** A type that is more than a name gets an alias. */
function typeTexts(
  file: SourceFile,
  name: string,
  type: Type,
): { type: string; erasedType: string } {
  if (/^[\w$\u200d]+$/.test(type.text)) {
    return { type: type.text, erasedType: type.parameters.length > 0 ? "unknown" : type.text };
  }
  const alias = file.scope.claim(capitalize(camelCase([name])));
  const parameters = generics(type.parameters);
  file.aliases.push(`type ${alias}${parameters} = ${type.text};`);
  return { type: alias + parameters, erasedType: alias + erased(parameters) };
}

function erased(parameters: string): string {
  return parameters.replace(/\w+/g, "unknown");
}
