import { Scope } from "../../types/scope.js";
import { fill, TEMPLATE_WORDS } from "./templates.js";

/** Stands for the class's name in code until the file's other names are known. */
export const SELF = "$self";

/** Locals of the functions that types write. */
const HELPER_LOCALS = [
  "a",
  "b",
  "left",
  "right",
  "item",
  "items",
  "path",
  "place",
  "seed",
  "column",
];

/** One generated file in the making. */
export class SourceFile {
  readonly scope: Scope = new Scope([...TEMPLATE_WORDS, ...HELPER_LOCALS]);
  /** Type aliases, which head the file. */
  readonly aliases: string[] = [];
  /** The constants of the layout: the words of rows, and limits. */
  readonly offsets: Set<string> = new Set();
  /** The internal classes, each after its base. */
  readonly classes: string[] = [];
  private readonly members = new Map<string, string>();
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  fill(template: string, context: object): string {
    return fill(template, { name: this.name, Self: SELF, ...context });
  }

  /** Adds a class, whose template knows it as `Class`, and gives its name. */
  addClass(template: string, name: string, context: object): string {
    const Class = this.scope.claim(name);
    this.classes.push(this.fill(template, { ...context, Class }));
    return Class;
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
  /** Sentences on how it lies in memory. */
  readonly layout: readonly string[];
  /** `<unknown>` for a class with one type parameter, and so on. */
  readonly erasedGenerics: string;
}
