import type { Some } from "../suite.js";
import { conditionCases } from "./conditions.js";
import type { Context } from "./context.js";
import { crowdCases } from "./crowd.js";
import { factoryCases } from "./factories.js";
import type { Specials } from "./kind.js";
import { memberCases } from "./members.js";
import { jsonCases, objectCases } from "./objects.js";
import { sequenceCases } from "./sequences.js";
import { surfaceCases } from "./surface.js";
import { viewCases, walkCases } from "./walks.js";

/** The common cases and a kind's own. The plainest come first, so the first failure names the member at fault. */
export function suitesOf(context: Context, specials: Specials): Some {
  const { axes, profiles, cases } = specials;
  const first = [memberCases(context, specials), surfaceCases(context, specials)];
  if (context.kind.entries === undefined) return [first, cases()];
  // With no way to fill one, an empty one is all that there is to look at.
  if (context.fillers.length === 0) return first;
  return [
    first,
    factoryCases(context),
    objectCases(context, specials),
    jsonCases(context),
    walkCases(context, specials),
    viewCases(context, specials),
    cases(),
    axes
      ? [
          conditionCases(context, specials),
          crowdCases(context, axes),
          sequenceCases(context, profiles),
        ]
      : [],
  ];
}
