import { shown } from "../project/paths.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Place, Verdict } from "../trim/index.js";

function at(place: Place | undefined): string {
  if (place === undefined) return ".";
  return `, at ${[shown(place.file), place.line, place.column].filter(Boolean).join(":")}`;
}

export function printTrimmed(verdict: Verdict): void {
  const { spec } = verdict;
  if ("obstacle" in verdict) {
    const { cause, place } = verdict.obstacle;
    return console.log(`${spec.name} is left as it is: ${cause}${at(place)}`);
  }
  const { members } = verdict;
  const { kept, lostAt } = verdict.usage;
  const share = `${members.length} of ${possibleMembers(spec).length} members`;
  console.log(`${spec.name} keeps ${share}: ${members.join(", ")}`);
  const doubts = [...verdict.usage.members].filter((name) => kept.get(name));
  if (doubts.length === 0) return;
  for (const name of doubts) {
    const { cause, place } = kept.get(name)!;
    const state = members.includes(name) ? "might be used" : "is left out, but might be used";
    console.log(`  ${name} ${state}: ${cause}${at(place)}`);
  }
  if (lostAt) console.log(`  An instance first loses its type${at(lostAt)}`);
  const certain = members.filter((name) => !doubts.includes(name));
  if (certain.length > 0 && certain.length < members.length)
    console.log(`  If none of those is such a use, --certain keeps only ${certain.join(", ")}.`);
}
