import { ASCENDING, requireOrder } from "./order.js";
import { Problem } from "./problem.js";
import type { Settings } from "./settings.js";
import type { KeyOrdering, MapSpec, SiblingSpec } from "./sibling-spec.js";
import type { NaturalOrder, SpecBase } from "./spec.js";
import type { TypeNode } from "./type-node.js";
import { identityPart } from "./types/inspect.js";
import { quote } from "./words.js";

type Kind = SiblingSpec["kind"];
type Body<K extends Kind> = K extends Kind
  ? Omit<Extract<SiblingSpec, { kind: K }>, keyof SpecBase>
  : never;

export function readSibling(kind: Kind, settings: Settings): Body<Kind> {
  const key = (): TypeNode => settings.type("key");
  const value = (): TypeNode => settings.type("value");
  const element = (): TypeNode => settings.type("element");
  const ordering = (): KeyOrdering => settings.ordering();
  const mutability = (): MapSpec["mutability"] => settings.mutability();
  switch (kind) {
    case "map":
      return settings.gather<Body<"map">>({
        kind: () => kind,
        key,
        value,
        ordering: () => mapOrdering(settings),
        mutability,
        keyOrder: () => settings.keyOrder("key"),
        maxSize: () => maxSize(settings),
      });
    case "cache":
      return { kind, key: key(), value: settledValue(settings) };
    case "bimap":
      return { kind, mutability: mutability(), key: key(), value: value() };
    case "interner":
      return { kind, element: element(), ordering: "insertion", mutability: "mutable" };
    case "set":
    case "multiset":
      return settings.gather<Omit<Body<"set">, "kind"> & { kind: typeof kind }>({
        kind: () => kind,
        element,
        ordering,
        mutability,
        keyOrder: () => settings.keyOrder("element"),
      });
    case "table":
      return settings.gather<Body<"table">>({
        kind: () => kind,
        row: () => settings.type("row"),
        column: () => settings.type("column"),
        value,
        ordering,
        mutability,
        rowOrder: () => tableOrder(settings, "row"),
        columnOrder: () => tableOrder(settings, "column"),
      });
    case "range-set":
      return settings.gather<Body<"range-set">>({
        kind: () => kind,
        element,
        mutability,
        keyOrder: () => settings.order("keyOrder", "element"),
      });
    case "range-map":
      return settings.gather<Body<"range-map">>({
        kind: () => kind,
        key,
        value,
        mutability,
        keyOrder: () => settings.order("keyOrder", "key"),
      });
    case "bloom-filter":
      return { kind, element: hashableElement(settings) };
    case "class-map":
      return { kind, value: instanceValue(settings) };
  }
}

function mapOrdering(settings: Settings): MapSpec["ordering"] {
  const ordering = settings.ordering<MapSpec["ordering"]>();
  if (ordering !== "access" || settings.mutability() === "mutable") return ordering;
  const message = "`ordering: access` needs a mutable map, because every `get` moves an entry.";
  throw new Problem(settings.fields.span("ordering"), message);
}

function maxSize(settings: Settings): number | undefined {
  const size = settings.fields.get("maxSize");
  if (size === undefined) return undefined;
  const span = settings.fields.span("maxSize");
  if (settings.mutability() === "immutable") {
    throw new Problem(span, "`maxSize` needs a mutable map, because an immutable one never grows.");
  }
  const ordering = settings.ordering();
  if (ordering === "insertion" || ordering === "access") return size;
  throw new Problem(
    span,
    `\`maxSize\` drops the eldest entry, and \`ordering: ${ordering}\` has none.`,
    {
      hint: "Use `ordering: insertion` or `ordering: access`.",
    },
  );
}

function tableOrder(settings: Settings, role: "row" | "column"): NaturalOrder | undefined {
  if (settings.ordering() !== "sorted") return undefined;
  requireOrder(settings.type(role), role, settings.fields.span(role));
  return ASCENDING;
}

function hashableElement(settings: Settings): TypeNode {
  const type = settings.type("element");
  const name = identityPart(type);
  if (name === undefined) return type;
  const message = `A bloom-filter cannot hash ${quote(name)}, which is compared by identity.`;
  throw new Problem(settings.fields.span("element"), message, {
    hint: "Its hashes must be the same in every process. Use a built-in type, or one with `by`, `as` or `hash`.",
  });
}

function settledValue(settings: Settings): TypeNode {
  const type = settings.type("value");
  const present = type.kind === "nullable" ? type.inner : type;
  if (present.kind !== "opaque" || !present.hasPromise) return type;
  const message = "A cache waits for the promise that `load` gives, and stores its result.";
  throw new Problem(settings.fields.span("value"), message, {
    hint: "Give the type of that result. To store promises themselves, use `kind: map`.",
  });
}

function instanceValue(settings: Settings): TypeNode {
  const type = settings.type("value");
  if (["parameter", "identity", "by-fields", "custom"].includes(type.kind)) return type;
  if (type.kind === "opaque" && typeof type.holds === "string") return type;
  const message = "A class-map holds instances of classes, and this type is stored by content.";
  throw new Problem(settings.fields.span("value"), message, {
    hint: "Use `V`, or a base class or interface declared under `types`.",
  });
}
