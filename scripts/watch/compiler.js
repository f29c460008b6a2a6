import { existsSync, rmSync, statSync } from 'node:fs';
import ts from 'typescript';

const STAMP = 'dist/.sources-hash';
const FORMAT = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => '\n' };

const report = (diagnostics) => console.error(ts.formatDiagnosticsWithColorAndContext(diagnostics, FORMAT));
const outputOf = (source) => `${process.cwd()}/dist${source.slice(process.cwd().length, -'.ts'.length)}.js`;

/**
 * Keeps an up-to-date dist/ in step with the sources, and calls `onChange` after each change that parses. It emits with
 * the whole program at hand, as the build does: the metadata of a decorator depends on the types of other files.
 */
export function watchSources(onChange) {
  const builtAt = statSync(STAMP, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  let emitted;

  function update(program) {
    const files = program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []);
    const texts = new Map(files.map(({ fileName, text }) => [fileName, text]));
    if (!emitted) {
      emitted = new Map([...texts].filter(([name]) => statSync(name).mtimeMs <= builtAt));
      // The first emit binds every file. Done now, the first edit does not wait for it.
      program.emit(files[0], () => undefined);
    }
    const changed = files.filter(({ fileName, text }) => emitted.get(fileName) !== text);
    const deleted = [...emitted.keys()].filter((name) => !existsSync(name));
    const errors = changed.flatMap((file) => program.getSyntacticDiagnostics(file));
    if (errors.length > 0) return report(errors);
    if (changed.length + deleted.length === 0) return;

    // dist/ no longer holds the sources that the stamp describes.
    rmSync(STAMP, { force: true });
    for (const file of changed) program.emit(file);
    for (const name of deleted) for (const suffix of ['', '.map']) rmSync(outputOf(name) + suffix, { force: true });
    emitted = texts;
    onChange();
  }

  const host = ts.createWatchCompilerHost(
    `${process.cwd()}/tsconfig.build.json`,
    { noCheck: true },
    ts.sys,
    ts.createAbstractBuilder,
    (diagnostic) => report([diagnostic]),
    () => undefined,
  );
  host.afterProgramCreate = (builder) => update(builder.getProgram());
  return ts.createWatchProgram(host);
}
