import type { UserType } from "../spec/type-node.js";

export interface UserImport {
  readonly user: UserType;
  readonly exported: string;
  readonly typeOnly: boolean;
  /** Stands for it in the code until the file's other names are known. */
  readonly placeholder: string;
}

/** JavaScript allows a joiner in a name, and a spec does not. */
const JOINER = "\u200d";

/** The top level of one generated file: its names, and the declarations that types add to it. */
export class Scope {
  readonly declarations: string[] = [];
  readonly imports: UserImport[] = [];
  /** The name that was wanted for each placeholder, in the order of the claims. */
  readonly claims: Map<string, string> = new Map();
  private readonly helpers = new Map<string, () => string>();
  /** Names from the text of a type, by their placeholders. */
  readonly written: Map<string, { name: string; isGlobal: boolean }> = new Map();

  /**
   * A placeholder for a name that is made from the spec. Once the file is whole it becomes `name`,
   * with a number after it if the file has that name already. It must not stand in a comment.
   */
  claim(name: string): string {
    const placeholder = `${name}${JOINER}${this.claims.size}`;
    this.claims.set(placeholder, name);
    return placeholder;
  }

  /** A placeholder for a name that stays as it is, and means nothing to the rest of the file. */
  verbatim(name: string): string {
    this.written.set(`${name}${JOINER}own`, { name, isGlobal: false });
    return `${name}${JOINER}own`;
  }

  /** A placeholder for a global, which the file may hide with a name of its own. */
  global(name: string): string {
    this.written.set(`${name}${JOINER}global`, { name, isGlobal: true });
    return `${name}${JOINER}global`;
  }

  declare(code: string): void {
    if (!this.declarations.includes(code)) this.declarations.push(code);
  }

  /** A helper that is declared when its name is first asked for. */
  lazy(name: string, declaration: (name: string) => string): () => string {
    let claimed: string | undefined;
    return () => {
      if (claimed === undefined) {
        claimed = this.claim(name);
        this.declare(declaration(claimed));
      }
      return claimed;
    };
  }

  /** A helper that all who ask for it by one name share. */
  shared(name: string, declaration: (name: string) => string): string {
    if (!this.helpers.has(name)) this.helpers.set(name, this.lazy(name, declaration));
    return this.helpers.get(name)!();
  }

  importType(user: UserType): string {
    return this.import(user, user.exported ?? user.name, true);
  }

  importFunction(user: UserType, exported: string): string {
    return this.import(user, exported, false);
  }

  private import(user: UserType, exported: string, typeOnly: boolean): string {
    const known = this.imports.find(
      (one) =>
        one.user.from === user.from && one.exported === exported && one.typeOnly === typeOnly,
    );
    if (known !== undefined) return known.placeholder;
    const placeholder = `$user${this.imports.length}`;
    this.imports.push({ user, exported, typeOnly, placeholder });
    return placeholder;
  }
}

export function claimIn(taken: Set<string>, name: string): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}${number}`;
  taken.add(free);
  return free;
}
