/** One run of the reader. The user's files are taken not to change while it lasts. */
export class Session {
  /** The user's files that were read or looked for. */
  readonly dependencies = new Set<string>();
}
