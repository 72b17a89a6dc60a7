// Small projects with the settings that their scaffolds write. In each, `use` gives the files that
// use the class, from the line that `init` printed.

const use = `
export function count() {
  const cells = new CellIndex();
  cells.putAll({ x: 1, y: 2 }, [7, 8, 7]);
  return cells.get({ x: 1, y: 2 }).size;
}
`;

const main = (line) => `${line}\n${use}\nconsole.log(count());\n`;

const bundled = { module: "ESNext", moduleResolution: "bundler", skipLibCheck: true, noEmit: true };

const nodeNext = {
  compilerOptions: { module: "nodenext", strict: true, outDir: "dist", types: ["node"] },
  include: ["src"],
};

export const eslintConfig = (...more) => `import js from "@eslint/js";
import prettier from "eslint-plugin-prettier/recommended";
import tseslint from "typescript-eslint";

export default tseslint.config(js.configs.recommended, ${more.join(", ")});
`;

const typeChecked = `tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } }`;

export const scaffolds = {
  Vite: {
    files: {
      "package.json": { type: "module" },
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
      },
      "tsconfig.app.json": {
        compilerOptions: {
          ...bundled,
          target: "ES2022",
          lib: ["ES2022", "DOM"],
          types: ["vite/client"],
          allowImportingTsExtensions: true,
          verbatimModuleSyntax: true,
          erasableSyntaxOnly: true,
          strict: true,
          noUnusedLocals: true,
          noUnusedParameters: true,
        },
        include: ["src"],
      },
      "tsconfig.node.json": { compilerOptions: bundled, include: ["vite.config.ts"] },
      "vite.config.ts": "export default { build: { modulePreload: false } };\n",
      "index.html": '<script type="module" src="/src/main.ts"></script>\n',
      "src/main.ts": "",
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "none" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: ["tsc -b", "vite build"],
    run: "node dist/assets/index-*.js",
  },

  Next: {
    files: {
      "package.json": { private: true },
      "tsconfig.json": {
        compilerOptions: {
          ...bundled,
          target: "ES2017",
          lib: ["dom", "dom.iterable", "esnext"],
          allowJs: true,
          strict: true,
          isolatedModules: true,
          jsx: "react-jsx",
          paths: { "@/*": ["./*"] },
        },
        include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts"],
        exclude: ["node_modules"],
      },
      "next.config.mjs": `import path from "node:path";
        export default { turbopack: { root: path.resolve("..") }, experimental: { cpus: 1 } };`,
      "app/layout.tsx": `export default function Layout(props: { children: React.ReactNode }) {
        return <html><body>{props.children}</body></html>;
      }`,
    },
    chooses: { out: "generated", format: "ts", importExtension: "none" },
    use: (line) => ({
      "count.ts": line + use,
      "app/page.tsx": `import { count } from "@/count";
        export default function Page() { return <output>{count()}</output>; }`,
    }),
    commands: ["next build"],
    run: `grep -o '<output>[0-9]*' .next/server/app/index.html | tr -dc '0-9\\n'`,
  },

  Nest: {
    files: {
      "package.json": {
        jest: { rootDir: "src", transform: { "^.+\\.ts$": "ts-jest" } },
        devDependencies: { eslint: "*", prettier: "*" },
      },
      "tsconfig.json": {
        compilerOptions: {
          module: "nodenext",
          isolatedModules: true,
          declaration: true,
          emitDecoratorMetadata: true,
          experimentalDecorators: true,
          target: "ES2023",
          outDir: "./dist",
          skipLibCheck: true,
          strictNullChecks: true,
          types: ["node", "jest"],
        },
      },
      "tsconfig.build.json": {
        extends: "./tsconfig.json",
        exclude: ["node_modules", "test", "dist", "**/*spec.ts"],
      },
      ".prettierrc": { singleQuote: true, trailingComma: "all" },
      "eslint.config.mjs": eslintConfig(typeChecked, "prettier"),
      "src/main.ts": "",
      "test/app.e2e-spec.ts": "export {};\n",
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "none", formatter: "prettier" },
    use: (line) => ({
      "src/main.ts": main(line),
      "src/main.spec.ts": `import { count } from './main';
        it('counts', () => expect(count()).toBe(2));`,
    }),
    commands: [
      "prettier --check src/generated specs monomap.config.json",
      "tsc -p tsconfig.build.json",
      "jest",
      "eslint '{src,test}/**/*.ts' --fix --max-warnings 0",
      "prettier --write 'src/**/*.ts'",
    ],
    run: "node dist/main",
  },

  "plain CommonJS, with Jest": {
    files: { "package.json": { name: "plain", main: "index.js" } },
    chooses: { out: "generated", format: "cjs" },
    use: (line) => ({
      "index.js": main(line).replace("export ", ""),
      "contract.test.js": `const { describeContract } = require("monomap/contract");
        const generated = require("./generated/index.cjs");
        describeContract({ it, spec: "specs/cell-index.yaml", generated, effort: "quick" });`,
    }),
    commands: ["jest"],
    run: "node index.js",
  },

  "typescript-eslint": {
    files: {
      "package.json": { type: "module" },
      "tsconfig.json": nodeNext,
      "eslint.config.js": eslintConfig(
        "tseslint.configs.strict",
        "tseslint.configs.stylistic",
        typeChecked,
      ),
    },
    chooses: { out: "src/generated", format: "ts", importExtension: "js" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: ["tsc", "eslint src --fix --max-warnings 0"],
    run: "node dist/main.js",
  },

  Biome: {
    files: {
      "package.json": { type: "module" },
      "tsconfig.json": nodeNext,
      "biome.json": {
        formatter: { enabled: true, indentStyle: "tab" },
        linter: { enabled: true, rules: { recommended: true } },
        assist: { enabled: true, actions: { source: { organizeImports: "on" } } },
      },
    },
    chooses: { out: "src/generated", format: "ts", formatter: "biome" },
    use: (line) => ({ "src/main.ts": main(line) }),
    commands: [
      "biome ci --error-on-warnings src/generated monomap.config.json",
      "biome check --write --unsafe",
      "tsc",
    ],
    run: "node dist/main.js",
  },
};

/** Its package `app` is the project, and takes a type from its package `model`. */
export const workspace = {
  files: {
    "package.json": { private: true },
    "pnpm-workspace.yaml": "packages: [packages/*]\n",
    "packages/model/package.json": { name: "model", type: "module", exports: "./dist/index.js" },
    "packages/model/tsconfig.json": {
      ...nodeNext,
      compilerOptions: { module: "nodenext", declaration: true, outDir: "dist", types: [] },
    },
    "packages/model/src/index.ts": "export interface User { id: number }\n",
    "packages/app/tsconfig.json": {
      ...nodeNext,
      compilerOptions: { ...nodeNext.compilerOptions, types: [] },
    },
  },
  chooses: { out: "src/generated", format: "ts", importExtension: "js" },
  use: (line) => ({ "src/main.ts": main(line) }),
  commands: ["tsc"],
  run: "node dist/main.js",
};
