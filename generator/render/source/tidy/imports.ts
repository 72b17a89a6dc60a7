import { quote } from "../../../types/code.js";

export interface Import {
  readonly from: string;
  readonly exported: string;
  readonly local: string;
  readonly typeOnly: boolean;
}

export function importLines(imports: readonly Import[]): string {
  return [...new Set(imports.map(({ from }) => from))]
    .sort()
    .map((from) => {
      const own = imports.filter((one) => one.from === from);
      const allTypes = own.every(({ typeOnly }) => typeOnly);
      const names = own.map(({ exported, local, typeOnly }) => {
        return `${typeOnly && !allTypes ? "type " : ""}${exported}${local === exported ? "" : ` as ${local}`}`;
      });
      return `import ${allTypes ? "type " : ""}{ ${names.join(", ")} } from ${quote(from)};`;
    })
    .join("\n");
}
