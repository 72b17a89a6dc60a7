// Types whose items are kept as they are, in one boxed column.

import type { CustomNode, IdentityNode, ParameterNode } from "../spec/type-node.js";
import type { Scope } from "./scope.js";
import { demand, directed, only, type Type } from "./type.js";

function reference(text: string): Type {
  return {
    text,
    parameters: [],
    columns: [{ path: [], storage: "Array", cellType: text }],
    copied: false,
    spelled: false,
    native: true,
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

export function parameterType({ name }: ParameterNode): Type {
  return {
    ...reference(name),
    parameters: [name],
    encode: (item, keep) => [keep ? `plainZero(${item})` : item],
    copy: (item, outward) => (outward ? item : `plainZero(${item})`),
  };
}

export function identityType({ user, compare }: IdentityNode | CustomNode, scope: Scope): Type {
  const test = (item: string): string => `${item} !== null && ${item} !== undefined`;
  const expected = `of type ${user.name}`;
  return {
    ...reference(scope.importType(user)),
    test,
    refuse: (item, path) => [demand(test(item), "TypeError", { item, path, expected })],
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
