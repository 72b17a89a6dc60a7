import { growth, reaches } from "../harness/score.js";

export function figure(n) {
  if (!Number.isFinite(n)) return "–";
  return n.toFixed(n >= 100 ? 0 : n >= 10 ? 1 : 2);
}

export const goal = (numbers) => numbers.map((n) => Number(n.toFixed(2))).join(" / ");

export function goalAndVerdict(result, numbers) {
  const reached = reaches(result, numbers);
  return goal(numbers) + (reached === undefined ? "" : reached ? " met" : " missed");
}

export const slowOperations = ({ slow, operations }) =>
  slow.map((name) => `${name} ${figure(operations[name].ratio)}`).join(", ");

export const times = (ratio) => (ratio === undefined ? "" : `${figure(ratio)}×`);

export const describeHardware = ({ cpu, cores, memoryGiB, platform }) =>
  `${cpu}, ${cores} cores, ${memoryGiB} GiB, ${platform}`;

export const describeMachine = (machine) => `${machine.engine}, ${describeHardware(machine)}`;

export const markdownTable = ([heading, ...lines]) =>
  [heading, heading.map(() => "---"), ...lines]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");

/** A sentence for each result whose row was also run at the size below. */
export function growthNotes(results) {
  return results.flatMap((large) => {
    const small = results.find(({ id }) => id === large.grownFrom);
    if (small?.speed === undefined || large.speed === undefined) return [];
    const { ours, theirs, bytes } = growth(small, large);
    return (
      `From ${small.id} to ${large.id}, time an operation grows ${figure(ours)}× ` +
      `(the peer's ${figure(theirs)}×) and bytes a pair ${figure(bytes)}×.`
    );
  });
}

/** What the workload had to say of each contender. */
export const contenderNotes = ({ contenders }) =>
  contenders.flatMap(({ name, note }) => (note ? [`${name}: ${note}`] : [])).join("; ");
