import path from "node:path";
import { ts } from "ts-morph";

export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** Why a spec is left as it is. */
export interface Obstacle {
  readonly cause: string;
  readonly place?: Place;
}

export function placeOf(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: path.resolve(file.fileName), line: line + 1, column: character + 1 };
}

/** What the project does with one generated class. */
export class Usage {
  /** The names that are asked of it. Not all of them need be members. */
  readonly names = new Set<string>();
  /** The first place where it goes out of sight. */
  obstacle: Obstacle | undefined;

  lose(node: ts.Node, cause: string): void {
    this.obstacle ??= { cause, place: placeOf(node.getSourceFile(), node.getStart()) };
  }
}
