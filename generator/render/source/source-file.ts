import { standsAlone, tableOfMembers } from "../../spec/members/index.js";
import type { Spec } from "../../spec/spec.js";
import { Scope } from "../../types/scope.js";
import { fill } from "./templates.js";

/** Stands for the class's name in code until the file's other names are known. */
export const SELF = "$self";

/** What every template knows. */
interface FileContext {
  readonly name: string;
  readonly Self: string;
  /** The class is one file, in which a little speed may give way to less code. */
  readonly standsAlone: boolean;
  /** By each name in the kind's table of members: whether the class has it, and what it costs. */
  readonly has: Readonly<Record<string, boolean>>;
  readonly cost: Readonly<Record<string, string>>;
}

/** One generated file in the making. */
export class SourceFile {
  readonly scope: Scope = new Scope();
  /** Type aliases, which head the file. */
  readonly aliases: string[] = [];
  /** The constants that name the words of each kind of row. */
  readonly rows: { about: string; constants: string }[] = [];
  /** The internal classes, each after its base. */
  readonly classes: string[] = [];
  /** The support modules that it takes its own copies from, if it imports none. */
  readonly borrowed: string[] = ["support/helpers", "support/buffers"];
  readonly standsAlone: boolean;
  /** It stands alone, and has a list of members. */
  readonly isShort: boolean;
  readonly context: FileContext;
  private readonly members = new Map<string, string>();
  private readonly constants = new Set<string>();

  constructor(spec: Spec) {
    const table = tableOfMembers(spec);
    this.standsAlone = standsAlone(spec);
    this.isShort = this.standsAlone && spec.api === "listed";
    this.context = {
      name: spec.name,
      Self: SELF,
      standsAlone: this.standsAlone,
      has: Object.fromEntries(table.map(({ name }) => [name, spec.members.includes(name)])),
      cost: Object.fromEntries(table.map(({ name, cost }) => [name, cost])),
    };
  }

  /** `Context` says what the template knows, besides what every template does. */
  fill<Context extends object = object>(template: string, context: NoInfer<Context>): string {
    return fill(template, { ...this.context, ...context });
  }

  /** Adds a class, whose template knows it as `Class`, and gives its name. */
  addClass<Context extends object = object>(
    template: string,
    name: string,
    context: NoInfer<Context>,
  ): string {
    const Class = this.scope.claim(name);
    this.classes.push(this.fill<Context>(template, { ...context, Class }));
    return Class;
  }

  /** Declares the words of a row, but for those that an earlier row has in the same place. */
  addRow(about: string, constants: readonly string[]): void {
    const fresh = constants.filter((constant) => !this.constants.has(constant));
    for (const constant of fresh) this.constants.add(constant);
    this.rows.push({ about, constants: fresh.join("\n") });
  }

  /** A name for a field that no method has. Classes that ask for the same one get the same. */
  member(name: string): string {
    if (!this.members.has(name)) this.members.set(name, this.scope.claim(name));
    return this.members.get(name)!;
  }
}

/** What a kind gives to the file, besides the classes that it added. */
export interface KindSource {
  /** The exported class, and what only it needs. */
  readonly text: string;
  /** Lines on how it lies in memory. */
  readonly layout: readonly string[];
}
