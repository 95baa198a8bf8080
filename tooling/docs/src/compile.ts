import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { FileStep, Page } from './page.js';
import { writeInto } from './scratch.js';

interface Source {
  path: string;
  page: Page;
  step: FileStep;
}

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['es2023', 'esnext.decorators', 'esnext.disposable', 'dom', 'dom.iterable', 'dom.asynciterable'].map(
    (name) => `lib.${name}.d.ts`,
  ),
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Writes a page's files. One that is written again starts a new folder, so that earlier blocks keep their version. */
function writeSources(page: Page, scratch: string): Source[] {
  const files = new Map<string, string>();
  const sources: Source[] = [];
  let folder = '';
  for (const step of page.steps) {
    if (step.kind === 'session') continue;
    if (!folder || files.has(step.name)) {
      folder = mkdtempSync(join(scratch, 'types-'));
      for (const [name, text] of files) writeInto(folder, name, text);
    }
    files.set(step.name, step.text);
    writeInto(folder, step.name, step.text);
    if (step.name.endsWith('.ts')) sources.push({ path: join(folder, step.name), page, step });
  }
  return sources;
}

/** A host that parses each library's declarations once, however many programs need them. */
function cachingHost(scratch: string): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return {
    ...host,
    getCurrentDirectory: () => scratch,
    getSourceFile(path, ...rest) {
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, ...rest));
      return parsed.get(path);
    },
  };
}

const mergesDeclarations = ({ step }: Source) => /^\s*declare (module|global)\b/m.test(step.text);

/** All sources share one program, but for pages that merge declarations, which would change the types of the others. */
function programsOf(pages: Source[][]): Source[][] {
  const shared = pages.filter((sources) => !sources.some(mergesDeclarations)).flat();
  return [shared, ...pages.filter((sources) => sources.some(mergesDeclarations))];
}

/** Adds each compile error to its page's problems. */
export function checkTypes(pages: Page[], scratch: string): void {
  const host = cachingHost(scratch);
  for (const sources of programsOf(pages.map((page) => writeSources(page, scratch)))) {
    const program = ts.createProgram(
      sources.map(({ path }) => path),
      options,
      host,
    );
    for (const { path, page, step } of sources) {
      const file = program.getSourceFile(path);
      for (const error of [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]) {
        const line = step.line + 1 + (file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0);
        page.problems.push({
          line,
          message: `TS${error.code}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`,
        });
      }
    }
  }
}

export function toJavaScript(source: string): string {
  return ts.transpileModule(source, { compilerOptions: { target: options.target, module: ts.ModuleKind.ESNext } })
    .outputText;
}
