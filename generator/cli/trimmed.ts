import { shown } from "../project/paths.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Verdict } from "../trim/index.js";

export function printTrimmed(verdict: Verdict): void {
  const { spec } = verdict;
  if ("members" in verdict) {
    const { members } = verdict;
    const share = `${members.length} of ${possibleMembers(spec).length} members`;
    return console.log(`${spec.name} keeps ${share}: ${members.join(", ")}`);
  }
  const { cause, place } = verdict.obstacle;
  const where = place && [shown(place.file), place.line, place.column].filter(Boolean).join(":");
  console.log(`${spec.name} is left as it is: ${cause}${where ? `, at ${where}` : "."}`);
}
