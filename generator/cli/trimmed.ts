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
  const lines = members.flatMap((name) => {
    const doubt = kept.get(name);
    return doubt ? `  ${name} is kept out of doubt: ${doubt.cause}${at(doubt.place)}` : [];
  });
  for (const line of lines) console.log(line);
  if (lines.length > 0 && lostAt) console.log(`  An instance first loses its type${at(lostAt)}`);
}
