import { fail } from "node:assert";
import type { TypeNode } from "../spec/type-node.js";
import { nodesOf, type LoadUserModule } from "./samples/index.js";
import { hashDisagreement } from "./samples/user-module.js";
import { group, type Case, type Group } from "./suite.js";

/** Checks the user's own functions, on which all else depends. */
export async function userCodeCases(
  types: readonly TypeNode[],
  load: LoadUserModule,
): Promise<Group> {
  const custom = types.flatMap(nodesOf).filter((node) => node.kind === "custom");
  const distinct = new Map(custom.map((node) => [node.user.name, node]));
  const cases = [...distinct.values()].map(async (node): Promise<Case> => {
    const module = await load(node.user);
    return {
      name: `${node.hash} agrees with ${node.equals}`,
      run() {
        const disagreement = hashDisagreement(node, module);
        if (disagreement !== undefined) fail(disagreement);
      },
    };
  });
  return group("your functions", await Promise.all(cases));
}
