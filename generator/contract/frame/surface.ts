// What holds of any class, whatever its kind.

import { fail } from "node:assert";
import { tableOfMembers } from "../../spec/members/index.js";
import { nodesOf } from "../samples/index.js";
import type { LoadUserModule } from "../samples/sampler.js";
import { hashDisagreement } from "../samples/user-module.js";
import { check, original } from "../script/examples.js";
import { refusal, type Refusal } from "../script/expectation.js";
import type { Domain } from "../script/item.js";
import { claim, construct, list, X } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import type { Context } from "./context.js";
import type { Specials } from "./kind.js";
import { making } from "./members.js";
import { asItems } from "./ways.js";

/** Checks the user's own functions, on which all else depends. */
export async function userCodeCases(domains: Domain[], load: LoadUserModule): Promise<Group> {
  const nodes = domains.flatMap(({ role }) => (role ? nodesOf(role.type) : []));
  const custom = nodes.filter((node) => node.kind === "custom");
  const distinct = new Map(custom.map((node) => [node.user.name, node]));
  const cases = [...distinct.values()].map(async (node): Promise<Case> => {
    const module = await load(node.user);
    const run = (): boolean => {
      const disagreement = hashDisagreement(node, module);
      return disagreement === undefined || fail(disagreement);
    };
    return { name: `${node.hash} agrees with ${node.equals}`, run };
  });
  return group("your functions", await Promise.all(cases));
}

/** What every object or every function has does not count. */
function isOn(target: object, name: string): boolean {
  const key = name === "iterator" ? Symbol.iterator : name;
  const common: object = typeof target === "function" ? Function.prototype : Object.prototype;
  return (
    key in target && (!(key in common) || Reflect.get(target, key) !== Reflect.get(common, key))
  );
}

export function surfaceCases(context: Context, { create = context.create() }: Specials): Group {
  const { harness, spec, kind, comparators } = context;
  const refused = (...words: string[]): Refusal => refusal("TypeError", spec.name, ...words);
  // A class that does not list `toJSON` has one that only throws.
  const table = tableOfMembers(spec).filter(({ name }) => name !== "toJSON" || context.has(name));
  const listing = harness.example("it has the members of its spec, and no others", () => {
    const [Class, instance] = [original(context.plain(X)), original(context.plain(create))];
    const present = table.filter((row) =>
      isOn((row.static ? Class : instance) as object, row.name),
    );
    check(() => present.map(({ name }) => name), spec.members);
  });
  const noJson = harness.example("without toJSON, it refuses to be stringified", () => {
    const instance = original(context.plain(create));
    check(() => JSON.stringify({ instance }), refused("toJSON"));
  });
  const noEntries = harness.scripts("without from, the constructor takes no entries", () => [
    claim(construct(X, list(asItems(kind.entries ?? [])), ...comparators), refused()),
  ]);
  const empty = harness.scripts("a new one is empty", () =>
    making(context, create).toSpliced(1, 0, ...context.probes("m")),
  );
  return group(
    "as listed",
    listing,
    !context.has("toJSON") && noJson,
    kind.model !== undefined && empty,
    kind.entries !== undefined && !context.has("from") && noEntries,
  );
}
