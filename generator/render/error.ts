/** A failure that the user can mend. Its message is the whole report: it needs no stack trace. */
export class MonomapError extends Error {
  override readonly name = "MonomapError";
}

/** The first line of what was thrown, which need not be an `Error`. */
export function summaryOf(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return message.split("\n", 1).join("");
}
