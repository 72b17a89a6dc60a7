// Random sequences of calls. Each draws from a number of keys and values that favours one layout.

import fc from "fast-check";
import { range, seededChoice } from "../../script/choices.js";
import { assign } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import type { Context } from "../context.js";
import { commandsFor, type Spread } from "./commands.js";

interface Profile extends Spread {
  readonly name: string;
  /** The most pairs to start with. */
  readonly start: number;
}

const PROFILES: readonly Profile[] = [
  { name: "keys that come and go", keys: 3, values: 2, start: 3 },
  { name: "a few keys and values", keys: 10, values: 7, start: 30 },
  { name: "many keys", keys: 90, values: 2, start: 120 },
  { name: "runs that grow", keys: 4, values: 30, start: 70 },
  { name: "long runs", keys: 2, values: 200, start: 400 },
];

function sequenceCase(context: Context, profile: Profile): Case {
  const { harness, mutable } = context;
  const numRuns = harness.budget.sequences;
  const length = harness.budget.steps / (mutable ? 1 : 4);
  function run(): void {
    const commands = commandsFor(context, profile);
    // A command is a kind of call, and the seed of the choices that fill it in.
    const choices = fc.noBias(fc.integer());
    const command = fc.oneof(
      ...commands.all.map(([weight, make]) => ({
        weight,
        arbitrary: choices.map((seed) => make(seededChoice(seed))),
      })),
    );
    const start = fc.tuple(
      fc.noBias(fc.integer({ min: profile.start >> 2, max: profile.start })),
      choices,
    );
    const property = fc.property(
      start,
      fc.array(command, { minLength: length, maxLength: length }),
      ([size, seed], steps) => {
        const choose = seededChoice(seed);
        const entries = range(size).map(() => commands.entry(choose));
        harness.assert([assign("m", context.from(entries)), ...commands.hold(choose), ...steps]);
      },
    );
    // The harness shrinks what fails, and within each call's arguments too.
    const result = fc.check(property, {
      seed: harness.seed + profile.keys,
      numRuns,
      endOnFailure: true,
    });
    if (result.failed) throw result.errorInstance;
  }
  return { name: profile.name, run };
}

export function sequenceCases(context: Context): Group {
  const hasCalls = commandsFor(context, { keys: 1, values: 1 }).all.length > 0;
  return group(
    "random sequences",
    (hasCalls ? PROFILES : []).map((profile) => sequenceCase(context, profile)),
  );
}
