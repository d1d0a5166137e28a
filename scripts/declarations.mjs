// Writes the API's type declarations to dist/types. The inner packages do not ship, so imports of
// them become relative, and only the files that the API's types reach are kept.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { root } from "./install.mjs";

const packages = join(root, "packages");
const entry = join(packages, "harness/src/api/index.ts");

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});

function declarationsOf(file) {
  let text;
  const { diagnostics } = program.emit(
    program.getSourceFile(file),
    (_, emitted) => (text = emitted),
  );
  if (diagnostics.length === 0) return text;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

const reached = new Set([entry]);
for (const file of reached) {
  const imports = /(?<=from "|import\(")(?:@concord\/[^"]+|\.[^"]*\.ts)(?=")/g;
  const text = declarationsOf(file).replace(imports, (specifier) => {
    const target = createRequire(file).resolve(specifier);
    reached.add(target);
    return `./${relative(dirname(file), target).replaceAll(sep, "/")}`.replace(/\.ts$/, ".js");
  });
  const output = join(root, "dist/types", relative(packages, file)).replace(/\.ts$/, ".d.ts");
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, text);
}
writeFileSync(join(root, "dist/types/package.json"), `{ "type": "module" }\n`);
