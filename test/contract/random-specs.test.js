// For a longer run: CONTRACT_SPECS=1000 CONTRACT_SEED=2 npx vitest run test/contract/random-specs

import { expect, it } from "vitest";
import { batchesOf, randomSpecs } from "./random-spec.js";
import { SEED, Workshop } from "./workshop.js";

const specs = randomSpecs(Number(process.env.CONTRACT_SPECS ?? 36), SEED);

it.each(batchesOf(specs))(
  `random specs %s of seed ${SEED} compile and keep their contract`,
  async (_, batch) => {
    const workshop = new Workshop("random");
    try {
      await workshop.generate(batch, { formatted: true });
      for (const spec of batch) {
        expect.soft(workshop.typeErrorsOf(spec.name), JSON.stringify(spec)).toBe("");
        expect.soft(await workshop.failures(spec.name, "quick"), JSON.stringify(spec)).toBe("");
      }
      expect(workshop.typeErrors).toBe("");
    } finally {
      workshop.remove();
    }
  },
  600_000,
);
