import { isImmutable, possibleMembers, tableOfMembers } from "./members/index.js";
import type { Member, Unlisted } from "./members/member.js";
import { Problem, type Problems } from "./problem.js";
import type { SpecFields } from "./settings.js";
import type { Api } from "./spec.js";
import { leavesOf, spanIn, type Leaf } from "./text/tree.js";
import { capitalize, didYouMean, list, nearest, quote, withArticle } from "./words.js";

export function readApi(fields: SpecFields): Api {
  if (!fields.has("members")) return fields.get("api") ?? "full";
  const api = fields.entries.get("api");
  if (api === undefined) return "listed";
  throw new Problem(api.key.span, "`api` and `members` both say which members the class has.", {
    hint: "Remove one of them.",
  });
}

/** The names of the class's public members, in the order of its kind's table. */
export function readMembers(spec: Unlisted, fields: SpecFields, problems: Problems): string[] {
  const possible = possibleMembers(spec);
  const tree = fields.get("members") && fields.tree("members");
  if (tree === undefined)
    return namesOf(possible.filter(({ core }) => core || spec.api === "full"));

  const table = tableOfMembers(spec);
  const listed = problems.all(leavesOf(tree), (item) => readMember(item, spec, table));
  if (isImmutable(spec) && !listed.some(({ makes }) => makes)) {
    const makers = namesOf(possible.filter(({ makes }) => makes));
    throw new Problem(tree.span, "The class is immutable, and none of its members makes one.", {
      hint: `Add ${list(makers, "or")}.`,
    });
  }
  return namesOf(table.filter((member) => listed.includes(member)));
}

function readMember(item: Leaf, spec: Unlisted, table: readonly Member[]): Member {
  const { text, span } = item;
  const member = table.find(({ name }) => name === text);
  if (member !== undefined) {
    if (member.unless === undefined) return member;
    throw new Problem(span, `This ${spec.kind} cannot have ${quote(text)}: ${member.unless}.`);
  }
  if (text === "constructor") {
    const hint = table.some(({ name }) => name === "from") ? "It takes entries with `from`." : "";
    throw new Problem(span, "The constructor is always there.", { hint: hint || "Remove it." });
  }
  const names = namesOf(table.filter(({ unless }) => unless === undefined));
  const meant = /symbol\.iterator/i.test(text) ? "iterator" : nearest(text, namesOf(table));
  const advice = didYouMean(meant, spanIn(item), `It can have ${names.join(", ")}.`);
  throw new Problem(
    span,
    capitalize(`${withArticle(spec.kind)} has no member ${quote(text)}.`),
    advice,
  );
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => name);
}
