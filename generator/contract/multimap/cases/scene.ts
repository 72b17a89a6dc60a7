// What a multimap's fixed examples start from.

import type { Tuple } from "../../frame/kind.js";
import type { Plain, PlainClass } from "../../script/examples.js";
import type { Case } from "../../suite.js";
import type { ListModel } from "../../views/model/list.js";
import type { MultisetModel } from "../../views/model/multiset.js";
import type { SortedSetModel } from "../../views/model/sorted-set.js";
import type { PairContext } from "../kind.js";
import type { GeneratedModel } from "../model/generated.js";
import type { UTILITY_MODELS } from "../model/library.js";

type OfViews = keyof ListModel | keyof SortedSetModel | keyof MultisetModel;
type Names = keyof GeneratedModel | OfViews | "from" | "fromJSON" | "builder" | "withCapacity";

/** A multimap, or a view of one. */
export type AnyMultimap = Plain<Names>;

export interface Scene {
  readonly X: PlainClass<Names>;
  readonly utilities: Record<keyof typeof UTILITY_MODELS, (...args: unknown[]) => AnyMultimap>;
  readonly from: (pairs: readonly Tuple[]) => AnyMultimap;
  /** It has the standard contents, and among them this pair. */
  readonly m: AnyMultimap;
  readonly key: unknown;
  readonly value: unknown;
}

export function scene(
  context: PairContext,
  name: string,
  body: (context: PairContext, scene: Scene) => void,
): Case {
  const { target, entries, keys, values } = context;
  const utilities = target.library as Scene["utilities"];
  return context.example<Names>(name, (X, from) => {
    const [key, value] = [keys.at(0).give(), values.at(0).give()];
    body(context, { X, utilities, from, m: from(entries), key, value });
  });
}
