// A class takes any `Uint8Array` and gives out copies, whose buffer is never shared. From TypeScript
// 5.7 on that is a narrower type, which `Blob`, `fetch` and `crypto` ask for. So a method that gives
// bytes gets a signature that says so. A view takes and gives one type, and keeps the wider.

import type { ClassMethod, Node, TSDeclareMethod } from "@babel/types";
import type { Spec } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { partsOf } from "../../spec/types/inspect.js";
import { apply, replacing, type Edit } from "./tidy/edits.js";
import { declarationIn } from "./tidy/syntax.js";
import { Tree } from "./tidy/tree.js";

/** The generic types that only give out their argument. */
const GIVERS = /^(Iteration|Promise)$/;

type Role = "key" | "value" | "element" | "row" | "column";

type Method = ClassMethod | TSDeclareMethod;

class Signatures {
  private readonly tree: Tree;
  private readonly methods: Method[] = [];

  constructor(text: string) {
    this.tree = new Tree(text);
    for (const inner of this.tree.exports.map(declarationIn)) {
      if (inner.type !== "ClassDeclaration") continue;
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
    return apply(this.tree.text, edits);
  }

  private result({ returnType }: Method): Edit[] {
    if (!returnType) return [];
    const text = this.narrowed(returnType);
    return text === this.tree.source(returnType) ? [] : [replacing(returnType, text)];
  }

  private overload(method: ClassMethod): Edit[] {
    const [start, edits] = [method.start!, this.result(method)];
    if (edits.length === 0) return [];
    const signature = this.tree.source({ start, end: method.returnType!.end! }, edits);
    return [{ start, end: start, text: `${signature.replace(/^(async |\*)/, "")};\n` }];
  }

  /** An overload cannot narrow what a callback is given, so `visit` is cast where it is used. */
  private visitor({ params }: ClassMethod): Edit[] {
    const visit = params.find((one) => one.type === "Identifier" && one.name === "visit");
    const annotation = visit?.type === "Identifier" ? visit.typeAnnotation : undefined;
    if (annotation?.type !== "TSTypeAnnotation") return [];
    const [wide, narrow] = [this.tree.source(annotation.typeAnnotation), this.narrowed(annotation)];
    if (narrow === this.tree.source(annotation)) return [];
    const casts = this.tree
      .bindingOf(visit!)!
      .uses.map((use) => replacing(use, `(visit as ${wide})`));
    return [replacing(annotation, narrow), ...casts];
  }

  private narrowed(type: Node): string {
    const name = type.type === "TSTypeReference" ? this.tree.source(type.typeName) : undefined;
    if (name === "Uint8Array") return "Owned<Uint8Array>";
    if (type.type === "TSTypeReference" && !GIVERS.test(name!)) {
      const declared = this.tree.declarationOf(type.typeName);
      const alias =
        declared?.type === "TSTypeAliasDeclaration" ? declared.typeAnnotation : undefined;
      const inline = alias && this.narrowed(alias);
      return alias && inline !== this.tree.source(alias) ? `(${inline})` : this.tree.source(type);
    }
    const edits: Edit[] = [];
    this.tree.walk(type, (child) => {
      if (child.type === "TSTypeReference") edits.push(replacing(child, this.narrowed(child)));
      return child.type !== "TSTypeReference";
    });
    return this.tree.source(type, edits);
  }
}

function holdsBytes(type: TypeNode): boolean {
  return (type.kind === "scalar" && type.name === "bytes") || partsOf(type).some(holdsBytes);
}

export function withOwnedBytes(text: string, spec: Spec): string {
  const { key, value, element, row, column }: Spec & Partial<Record<Role, TypeNode>> = spec;
  const hasBytes = [key, value, element, row, column].some((type) => type && holdsBytes(type));
  return hasBytes ? new Signatures(text).narrowedText() : text;
}
