import { Problem } from "./problem.js";
import type { Settings } from "./settings.js";
import type {
  CollectionKind,
  Iteration,
  MultimapSpec,
  Mutability,
  Ordering,
  SpecBase,
} from "./spec.js";
import { fitsBuffer } from "./types/inspect.js";
import type { Vocabulary } from "./vocabulary.js";

export function readMultimap(
  settings: Settings,
  vocabulary: Vocabulary,
): Omit<MultimapSpec, keyof SpecBase> {
  const { fields } = settings;
  const isByEntries = (): boolean => settings.ordering() === "entries";
  const contradiction = (message: string, hint: string): Problem =>
    new Problem(fields.span("ordering"), `\`ordering: entries\` contradicts ${message}.`, { hint });

  function collection(): CollectionKind {
    const written = fields.get("collection") ?? "list";
    if (written === "sorted-set" && isByEntries()) {
      throw contradiction(
        "`collection: sorted-set`: a key's values cannot be both in insertion order and sorted",
        "Use `ordering: insertion`, or `collection: linked-set`.",
      );
    }
    return written === "set" && isByEntries() ? "linked-set" : written;
  }

  function mutability(): Mutability {
    const written = settings.mutability();
    if (written === "immutable" && isByEntries()) {
      throw contradiction(
        "`mutability: immutable`: an immutable multimap is always grouped by key",
        "Use `ordering: insertion`.",
      );
    }
    return written;
  }

  function iteration(): Iteration {
    const written = fields.get("iteration") ?? "fail-fast";
    if (written === "fail-fast" || settings.mutability() === "mutable") return written;
    const message =
      "`iteration: live` is for a multimap that can change, and this one is immutable.";
    throw new Problem(fields.span("iteration"), message, { hint: "Remove `iteration`." });
  }

  return settings.gather<Omit<MultimapSpec, keyof SpecBase>>({
    kind: () => "multimap",
    key: () => settings.type("key"),
    value: () => settings.type("value"),
    collection,
    ordering: () => settings.ordering<Ordering>(),
    iteration,
    mutability,
    startSmall: () => fields.get("startSmall"),
    keyOrder: () => settings.keyOrder("key"),
    valueOrder: () =>
      fields.get("collection") === "sorted-set"
        ? settings.order("valueOrder", "value")
        : settings.refuseOrder("valueOrder", "collection: sorted-set"),
    indexes: () => settings.indexes(),
    fitsBuffer: () =>
      [settings.type("key"), settings.type("value")].every((type) => fitsBuffer(type, vocabulary)),
  });
}
