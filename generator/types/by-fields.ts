import { propertyName } from "./code.js";
import { split } from "./product.js";
import { fieldCodecs, fieldsProduct, type TypedField } from "./struct.js";
import type { Type } from "./type.js";

/**
 * The columns of some fields, then one for the object itself. When an item moves inside the
 * collection it travels as a stand-in with the stored fields, since the object's may have changed.
 */
export function byFieldsType(text: string, fields: readonly TypedField[]): Type {
  const common = fieldsProduct(fields);
  const standIn = (original: string, values: readonly string[]): string => {
    const entries = fields.map(({ name }, i) => `${propertyName(name)}: ${values[i]!}`);
    return `standIn(${original}, { ${entries.join(", ")} })`;
  };
  return {
    ...common,
    text,
    columns: [...common.columns, { path: ["object"], storage: "Array", cellType: text }],
    copied: true,
    spelled: true,
    standsIn: true,
    native: false,
    encode: (item, keep) => [...common.encode(item, keep), `originalOf(${item})`],
    decode(cells, outward) {
      const original = cells.at(-1)!;
      if (outward) return original;
      const values = split(common.parts, cells).map((own, i) => fields[i]!.type.decode(own, false));
      return standIn(original, values);
    },
    copy(item, outward) {
      const original = `originalOf(${item})`;
      if (outward) return original;
      return standIn(
        original,
        common.parts.map((part) => part.type.copy(part.read(item), false)),
      );
    },
    codec: () => `/* @__PURE__ */ byFieldsCodec(${fieldCodecs(fields)})`,
  };
}
