// From the times of a race to its ratios. Above 1, the generated class is the better.
import { againstBest, median } from "../../../dist/bench/engine/figures.js";

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);

/** A peer that left early counts with the median that it has, which can only lower a ratio. */
export function score(row, { contenders, against }) {
  const operations = {};
  for (const [name, other] of Object.entries(against))
    operations[name] = againstBest(contenders, ({ times }) => median(times[name] ?? times[other]));

  const ratios = row.scored.map((name) => operations[name]?.ratio);
  const combine = row.worst ? (all) => Math.min(...all) : geometricMean;
  return {
    operations,
    speed: ratios.includes(undefined) ? undefined : combine(ratios),
    memory: againstBest(contenders, ({ bytes }) => bytes),
    slow: Object.keys(operations).filter((name) => operations[name].ratio < row.least),
  };
}

/** How many times faster each of our versions is than the fastest peer. */
export function scoreProgram([plain, tuned, ...peers]) {
  const [best] = peers.toSorted((a, b) => a.ms - b.ms);
  return { best, plain: best.ms / plain.ms, tuned: best.ms / tuned.ms };
}

/** Whether a result reaches `[speed, memory]`; undefined if there is no goal, or no figure. */
export function reaches({ speed, memory }, [speedGoal, memoryGoal]) {
  if (speedGoal === undefined || speed === undefined) return undefined;
  return speed >= speedGoal && (memoryGoal === undefined || memory.ratio >= memoryGoal);
}

/** How many times the time of a scored operation, and the bytes a pair, grew between two sizes. */
export function growth(small, large) {
  const of = (side) =>
    geometricMean(
      large.scored.map((name) => large.operations[name]?.[side] / small.operations[name]?.[side]),
    );
  return { ours: of("ours"), theirs: of("theirs"), bytes: large.memory.ours / small.memory.ours };
}
