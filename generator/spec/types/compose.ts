import { Problem, type Span } from "../problem.js";
import { isNeverALabel } from "../reserved.js";
import type { Field, Literal, TupleNode, TypeNode } from "../type-node.js";
import { quote } from "../words.js";

// The rules of the model, the same for a type from a mapping, an expression or the user's source.

export function nullable(type: TypeNode, orNull: boolean, orUndefined: boolean): TypeNode {
  if (type.kind === "nullable") {
    return nullable(type.inner, orNull || type.orNull, orUndefined || type.orUndefined);
  }
  return orNull || orUndefined ? { kind: "nullable", inner: type, orNull, orUndefined } : type;
}

export function field(name: string, type: TypeNode, optional: boolean, span: Span): Field {
  refuseProto(name, span);
  return { name, type: nullable(type, false, optional), optional };
}

export function struct(fields: readonly Field[], span: Span): TypeNode {
  if (fields.length === 0) throw new Problem(span, "A struct needs at least one field.");
  refuseRepeats(
    fields.map(({ name }) => name),
    "field",
    span,
  );
  return { kind: "struct", fields };
}

export function tuple(items: TupleNode["items"], span: Span): TypeNode {
  if (items.length === 0) {
    throw new Problem(span, "A tuple needs at least one item.", {
      hint: "An array of any length is written `int32[]`.",
    });
  }
  const labels = items.flatMap(({ label }) => label ?? []);
  if (labels.length > 0 && labels.length < items.length) {
    throw new Problem(span, "Either every item of a tuple has a label or none has.");
  }
  for (const label of labels) {
    refuseProto(label, span);
    if (!isNeverALabel(label)) continue;
    throw new Problem(
      span,
      `${quote(label)} is a reserved word, and cannot label a tuple's item.`,
      {
        hint: "A struct's field may have that name.",
      },
    );
  }
  refuseRepeats(labels, "label", span);
  return { kind: "tuple", items };
}

/** A `Set` drops the repeats, and makes 0 of -0. */
export function literals(values: readonly Literal[]): TypeNode {
  return { kind: "literals", values: [...new Set(values)] };
}

function refuseProto(name: string, span: Span): void {
  if (name !== "__proto__") return;
  throw new Problem(span, "A field cannot be named `__proto__`.", {
    hint: "In an object literal that name sets the prototype. Rename the field.",
  });
}

function refuseRepeats(names: readonly string[], noun: string, span: Span): void {
  const seen = new Set<string>();
  const repeat = names.find((name) => seen.has(name) || !seen.add(name));
  if (repeat !== undefined) throw new Problem(span, `The ${noun} ${quote(repeat)} is given twice.`);
}
