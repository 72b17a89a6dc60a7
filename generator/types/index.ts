import type { Field, TypeNode } from "../spec/type-node.js";
import { arrayType } from "./array.js";
import { byFieldsType } from "./by-fields.js";
import { literalsType } from "./literals.js";
import { namedType } from "./named.js";
import { nullableType } from "./nullable.js";
import { customType, identityType, opaqueType, parameterType } from "./reference.js";
import { scalarType } from "./scalar-type.js";
import { scalarNamed } from "./scalars/index.js";
import { structType, type TypedField } from "./struct.js";
import { tupleType } from "./tuple.js";
import { within, type Site, type Type } from "./type.js";

/** The intrinsics of a type from a spec. */
export function typeOf(node: TypeNode, site: Site): Type {
  const typed = (fields: readonly Field[]): TypedField[] =>
    fields.map((field) => ({ ...field, type: typeOf(field.type, within(site, field.name)) }));

  switch (node.kind) {
    case "scalar":
      return scalarType(scalarNamed(node.name), site);
    case "literals":
      return literalsType(node.values, site);
    case "struct":
      return structType(typed(node.fields));
    case "tuple":
      return tupleType(
        node.items.map(({ label, type }, i) => ({
          label,
          type: typeOf(type, within(site, label ?? String(i))),
        })),
      );
    case "array":
      return arrayType(typeOf(node.item, within(site, "item")), site);
    case "nullable":
      return nullableType(typeOf(node.inner, site), node);
    case "parameter":
      return parameterType(node, site);
    case "opaque":
      return opaqueType(node, site, (member) => typeOf(member, site));
    case "identity":
      return identityType(node, site.scope);
    case "custom":
      return customType(node, site.scope);
    case "named":
      return namedType(site.scope.importType(node.user), typeOf(node.shape, site));
    case "by-fields":
      return byFieldsType(site.scope.importType(node.user), typed(node.fields));
  }
}
