export class Session {
  readonly dependencies = new Set<string>();
}
