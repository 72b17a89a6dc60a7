/** Milliseconds before the first report, and between reports. */
const terminalPace = { first: 300, next: 80 };
const logPace = { first: 2000, next: 2000 };

/**
 * Runs long work and shows on standard error how far it is: one line that updates itself on a
 * terminal, and now and then a plain line elsewhere. Quick work shows nothing.
 */
export async function withProgress<T>(
  label: string,
  work: (report: (done: number, total: number) => void) => Promise<T>,
  stream: NodeJS.WriteStream = process.stderr,
): Promise<T> {
  const live = stream.isTTY && process.env.TERM !== "dumb";
  const pace = live ? terminalPace : logPace;
  const eraseLine = "\r\u001B[K";
  let due = performance.now() + pace.first;
  let drawn = false;
  try {
    return await work((done, total) => {
      if (performance.now() < due) return;
      due = performance.now() + pace.next;
      drawn = live;
      stream.write(live ? `${eraseLine}${label} ${done}/${total}` : `${label} ${done}/${total}\n`);
    });
  } finally {
    if (drawn) stream.write(eraseLine);
  }
}
