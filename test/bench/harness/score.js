// From the times of a race to its ratios. Above 1, the generated class is the better.

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);

const lowest = (entries) => entries.toSorted((a, b) => a.figure - b.figure)[0];

function compare(ours, rivals) {
  const best = lowest(rivals);
  if (best === undefined) return { ours };
  return { ours, peer: best.name, theirs: best.figure, ratio: best.figure / ours };
}

/** A peer that left early counts with the median that it has, which can only lower a ratio. */
export function score(row, { contenders: [ours, ...peers], against }) {
  const operations = {};
  for (const [name, substitute] of Object.entries(against)) {
    const rivals = peers.map((peer) => ({
      name: peer.name,
      figure: median(peer.times[name] ?? peer.times[substitute]),
    }));
    operations[name] = compare(median(ours.times[name]), rivals);
  }

  const ratios = row.scored.map((name) => operations[name]?.ratio);
  const combine = row.worst ? (all) => Math.min(...all) : geometricMean;
  const sizes = peers.map(({ name, bytes }) => ({ name, figure: bytes }));
  return {
    operations,
    speed: ratios.includes(undefined) ? undefined : combine(ratios),
    memory: compare(ours.bytes, sizes),
    slow: Object.keys(operations).filter((name) => operations[name].ratio < row.least),
  };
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
