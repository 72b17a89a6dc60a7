import type { Spec } from "../spec/spec.js";
import { advise } from "./advice.js";
import { explainMembers } from "./explain-members.js";
import { explainMultimap } from "./explain-multimap.js";
import { plan, type Plan } from "./index.js";
import { explainBimap } from "./kinds/bimap.js";
import { explainBloomFilter } from "./kinds/bloom-filter.js";
import { explainCache } from "./kinds/cache.js";
import { explainClassMap } from "./kinds/class-map.js";
import { explainMap } from "./kinds/map.js";
import { explainMultiset } from "./kinds/multiset.js";
import { explainRanges } from "./kinds/ranges.js";
import { explainSet } from "./kinds/set.js";
import { explainTable } from "./kinds/table.js";
import { report, type Section } from "./report.js";

/** The layout and its reasons, the cost of each operation, and the bytes that it takes. */
export function explain(spec: Spec): string {
  const members = spec.kind === "multimap" ? [] : explainMembers(spec);
  const planned = plan(spec);
  return report([...sectionsOf(planned), ...members, ...advise(planned)]);
}

function sectionsOf(planned: Plan): Section[] {
  switch (planned.kind) {
    case "multimap":
      return explainMultimap(planned);
    case "ranges":
      return explainRanges(planned);
    case "bloom-filter":
      return explainBloomFilter(planned);
    case "multiset":
      return explainMultiset(planned);
    case "bimap":
      return explainBimap(planned);
    case "table":
      return explainTable(planned);
    case "map":
      return explainMap(planned);
    case "set":
      return explainSet(planned);
    case "cache":
      return explainCache(planned);
    case "class-map":
      return explainClassMap(planned);
  }
}
