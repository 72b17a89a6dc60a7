// A class takes any `Uint8Array` and gives out copies, whose buffer is never shared. From TypeScript
// 5.7 on that is a narrower type, which `Blob`, `fetch` and `crypto` ask for. So a method that gives
// bytes gets a signature that says so. A view takes and gives one type, and keeps the wider.

import type { ClassMethod, Node, TSDeclareMethod } from "@babel/types";
import { apply, replacing, type Edit } from "./tidy/edits.js";
import { declarationIn, declaredName, isVariable, statementsOf, walk } from "./tidy/syntax.js";

/** The generic types that only give out their argument. */
const GIVERS = /^(Iteration|Promise)$/;

type Method = ClassMethod | TSDeclareMethod;

class Signatures {
  private readonly text: string;
  private readonly aliases = new Map<string | undefined, Node>();
  private readonly methods: Method[] = [];

  constructor(text: string) {
    this.text = text;
    for (const statement of statementsOf(text, "own")) {
      const inner = declarationIn(statement);
      if (inner.type === "TSTypeAliasDeclaration") {
        this.aliases.set(declaredName(inner), inner.typeAnnotation);
      }
      if (inner.type !== "ClassDeclaration" || inner === statement) continue;
      for (const member of inner.body.body) {
        if (member.type !== "ClassMethod" && member.type !== "TSDeclareMethod") continue;
        if (member.kind === "method" && !member.accessibility) this.methods.push(member);
      }
    }
  }

  narrowedText(): string {
    const edits = this.methods.flatMap((method, index): Edit[] => {
      const isOverloaded = this.methods[index - 1]?.type === "TSDeclareMethod";
      if (method.type === "TSDeclareMethod") return this.result(method);
      return isOverloaded ? [] : [...this.overload(method), ...this.visitor(method)];
    });
    return apply(this.text, edits);
  }

  private result({ returnType }: Method): Edit[] {
    if (!returnType) return [];
    const text = this.narrowed(returnType);
    return text === this.source(returnType) ? [] : [replacing(returnType, text)];
  }

  private overload(method: ClassMethod): Edit[] {
    const [start, edits] = [method.start!, this.result(method)];
    if (edits.length === 0) return [];
    const signature = this.spliced(start, method.returnType!.end!, edits);
    return [{ start, end: start, text: `${signature.replace(/^(async |\*)/, "")};\n` }];
  }

  /** An overload cannot narrow what a callback is given, so `visit` is cast where it is used. */
  private visitor({ params, body }: ClassMethod): Edit[] {
    const visit = params.find((one) => one.type === "Identifier" && one.name === "visit");
    const annotation = visit?.type === "Identifier" ? visit.typeAnnotation : undefined;
    if (annotation?.type !== "TSTypeAnnotation") return [];
    const [wide, narrow] = [this.source(annotation.typeAnnotation), this.narrowed(annotation)];
    if (narrow === this.source(annotation)) return [];
    const edits = [replacing(annotation, narrow)];
    walk(body, (node, parent, field) => {
      if (!isVariable(node, parent, field) || node.name !== "visit") return;
      edits.push(replacing(node, `(visit as ${wide})`));
    });
    return edits;
  }

  private narrowed(type: Node): string {
    const name = type.type === "TSTypeReference" ? this.source(type.typeName) : undefined;
    if (name === "Uint8Array") return "Owned<Uint8Array>";
    if (name !== undefined && !GIVERS.test(name)) {
      const alias = this.aliases.get(name);
      const inline = alias && this.narrowed(alias);
      return alias && inline !== this.source(alias) ? `(${inline})` : this.source(type);
    }
    const edits: Edit[] = [];
    walk(type, (child) => {
      if (child.type === "TSTypeReference") edits.push(replacing(child, this.narrowed(child)));
      return child.type !== "TSTypeReference";
    });
    return this.spliced(type.start!, type.end!, edits);
  }

  private source({ start, end }: Node): string {
    return this.text.slice(start!, end!);
  }

  /** A part of the text, with these places replaced. */
  private spliced(start: number, end: number, edits: readonly Edit[]): string {
    return apply(this.text.slice(0, end), [{ start: 0, end: start, text: "" }, ...edits]);
  }
}

export function withOwnedBytes(text: string): string {
  return text.includes("isBytes(") ? new Signatures(text).narrowedText() : text;
}
