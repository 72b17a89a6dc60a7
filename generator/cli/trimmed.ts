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
  const doubtful = members.filter((name) => kept.get(name));
  if (doubtful.length === 0) return;
  for (const name of doubtful) {
    const { cause, place } = kept.get(name)!;
    console.log(`  ${name} might be used: ${cause}${at(place)}`);
  }
  if (lostAt) console.log(`  An instance first loses its type${at(lostAt)}`);
  const certain = members.filter((name) => !doubtful.includes(name));
  if (certain.length > 0)
    console.log(`  If none of those is such a use, write \`members: [${certain.join(", ")}]\`.`);
}
