// For a longer run: CONTRACT_SPECS=1000 CONTRACT_SEED=2 npx vitest run test/contract/random-specs

import { expect, it } from "vitest";
import { randomSpecs } from "./random-spec.js";
import { SEED, Workshop } from "./workshop.js";

const COUNT = Number(process.env.CONTRACT_SPECS ?? 36);
const BATCH = 50;

const specs = randomSpecs(COUNT, SEED);
const batches = Array.from({ length: Math.ceil(COUNT / BATCH) }, (_, i) => [
  i * BATCH,
  Math.min(COUNT, (i + 1) * BATCH) - 1,
]);

it.each(batches)(
  `random specs %i to %i of seed ${SEED} compile and keep their contract`,
  async (first, last) => {
    const batch = specs.slice(first, last + 1);
    const workshop = new Workshop("random");
    try {
      await workshop.generate(batch, { formatted: true });
      for (const spec of batch) {
        const typeErrors = workshop.typeErrors
          .split("\n")
          .filter((line) => line.includes(`/${spec.name.toLowerCase()}.ts`));
        expect.soft(typeErrors, JSON.stringify(spec)).toEqual([]);
        expect.soft(await workshop.failures(spec.name, "quick"), JSON.stringify(spec)).toBe("");
      }
      expect(workshop.typeErrors).toBe("");
    } finally {
      workshop.remove();
    }
  },
  600_000,
);
