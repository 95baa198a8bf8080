import { type BuildOptions, build } from 'esbuild';

/** Bundles and minifies a module's source as an application would, from the built packages. */
export async function bundle(contents: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'silent',
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}
