import * as z from "zod";
import { KIND_NAMES, KINDS, takes } from "./kinds.js";
import { specFields, type SpecField } from "./schema.js";
import type { Vocabulary } from "./vocabulary.js";

/** The JSON Schema of a spec, for editors. It knows keywords by their usual spelling only. */
export function specJsonSchema(vocabulary: Vocabulary): Record<string, unknown> {
  const fields = Object.keys(specFields) as SpecField[];
  const rules = KIND_NAMES.map((kind) => {
    const { types, orderings } = KINDS[kind];
    const isOfKind = {
      properties: { kind: { const: kind } },
      ...(kind !== "multimap" && { required: ["kind"] }),
    };
    const suitsKind = {
      required: types,
      propertyNames: { enum: fields.filter((field) => takes(kind, field)) },
      ...(orderings && { properties: { ordering: { enum: orderings } } }),
    };
    return { if: isOfKind, then: suitsKind };
  });
  const spec = z.strictObject(specFields).partial();
  const schema = z.toJSONSchema(spec, { io: "input", target: "draft-7" });
  // Any text may be a type. Listing the built-in ones as well has an editor offer them.
  const { type } = schema.definitions as { type: { anyOf: object[] } };
  type.anyOf.unshift({ enum: vocabulary.map(({ name }) => name) });
  return {
    ...schema,
    title: "monomap spec",
    allOf: rules,
  };
}
