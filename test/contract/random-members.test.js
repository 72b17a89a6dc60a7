// For a longer run: CONTRACT_SPECS=500 CONTRACT_SEED=2 npx vitest run test/contract/random-members

import { expect, it } from "vitest";
import { batchesOf, randomListedSpecs } from "./random-spec.js";
import { firstDifference } from "./transcript.js";
import { SEED, Workshop } from "./workshop.js";

const specs = await randomListedSpecs(Number(process.env.CONTRACT_SPECS ?? 48), SEED);

it.each(batchesOf(specs))(
  `random lists of members %s of seed ${SEED} compile, keep their contract and answer as the full class`,
  async (_, batch) => {
    const [listed, full] = [new Workshop("listed"), new Workshop("twins")];
    try {
      await listed.generate(batch, { formatted: true });
      await full.generate(batch.map(({ members: __, ...spec }) => spec));
      for (const spec of batch) {
        const problem =
          listed.typeErrorsOf(spec.name) ||
          (await listed.failures(spec.name, "quick")) ||
          (await firstDifference(spec.name, listed, full, SEED));
        expect.soft(problem, JSON.stringify(spec)).toBe("");
      }
      expect(listed.typeErrors).toBe("");
    } finally {
      listed.remove();
      full.remove();
    }
  },
  600_000,
);
