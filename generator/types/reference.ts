// Types whose items are kept as they are, in one boxed column.

import type {
  CustomNode,
  IdentityNode,
  OpaqueNode,
  ParameterNode,
  Token,
  TypeNode,
} from "../spec/type-node.js";
import type { Scope } from "./scope.js";
import { demand, directed, only, type Site, type Type } from "./type.js";

function reference(text: string): Type {
  return {
    text,
    parameters: [],
    columns: [{ path: [], storage: "Array", cellType: text }],
    copied: false,
    spelled: false,
    native: true,
    holdsNaN: true,
    test: () => "true",
    refuse: () => [],
    encode: (item) => [item],
    decode: only,
    copy: (item) => item,
    equals: (a, b) => `sameValueZero(${only(a)}, ${only(b)})`,
    compare() {
      throw new Error(`${text} has no order`);
    },
    hash: (cells, hasher) => hasher.through("mixIdentity", only(cells)),
    codec: () => "opaqueCodec",
  };
}

/** An item may be a number, and then -0 is stored as 0. */
function anything(text: string, parameters: readonly string[], { keepsZero }: Site): Type {
  if (keepsZero) return { ...reference(text), parameters };
  return {
    ...reference(text),
    parameters,
    encode: (item, keep) => [keep ? `plainZero(${item})` : item],
    copy: (item, outward) => (outward ? item : `plainZero(${item})`),
  };
}

function checked(name: string, test: Type["test"]): Pick<Type, "test" | "refuse"> {
  const expected = `of type ${name}`;
  return {
    test,
    refuse: (item, path) => [demand(test(item), "TypeError", { item, path, expected })],
  };
}

const isPresent = (item: string): string => `${item} !== null && ${item} !== undefined`;

export function parameterType({ name }: ParameterNode, site: Site): Type {
  return anything(name, [name], site);
}

export function opaqueType(
  { name, tokens, parameters, holds }: OpaqueNode,
  site: Site,
  typeOf: (member: TypeNode) => Type,
): Type {
  const { scope } = site;
  const word = (token: Token): string => {
    if (typeof token === "string") return token;
    if ("user" in token) return scope.importType(token.user);
    return "own" in token ? scope.verbatim(token.own) : scope.global(token.global);
  };
  const code = tokens.map(word).join("");
  // Prettier drops the parentheses wherever they are not needed.
  const text = tokens.length > 1 ? `(${code})` : code;
  if (holds === "anything") return anything(text, parameters, site);
  if (holds === "present")
    return { ...anything(text, parameters, site), ...checked(name, isPresent) };
  const tests = holds.map((held): Type["test"] => {
    if (typeof held === "string") return (item) => `typeof ${item} === "${held}"`;
    const type = typeOf(held);
    return (item) => type.test(item);
  });
  const hasNoZero = holds.every((held) => typeof held === "string");
  return {
    ...(hasNoZero ? { ...reference(text), parameters } : anything(text, parameters, site)),
    ...checked(name, (item) => [...new Set(tests.map((test) => test(item)))].join(" || ")),
  };
}

export function identityType({ user, compare }: IdentityNode | CustomNode, scope: Scope): Type {
  return {
    ...reference(scope.importType(user)),
    ...checked(user.name, isPresent),
    ...(compare !== undefined && {
      compare: (a, b, sorting) =>
        `${scope.importFunction(user, compare)}(${directed(a, b, sorting).join(", ")})`,
    }),
  };
}

export function customType(node: CustomNode, scope: Scope): Type {
  const hash = scope.importFunction(node.user, node.hash);
  const equals = scope.importFunction(node.user, node.equals);
  return {
    ...identityType(node, scope),
    spelled: true,
    native: false,
    equals: (a, b) => `${equals}(${only(a)}, ${only(b)})`,
    hash: (cells, hasher) => hasher.through("mixFloat", `${hash}(${only(cells)})`),
    codec: () => `/* @__PURE__ */ customCodec(${hash})`,
  };
}
