/** Builds out/. The targets are those of the oldest Electron that the tests run on. */
import { rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { UDEV_RULES_FILE, udevRules } from './native/udev.ts';

const common: BuildOptions = {
  absWorkingDir: import.meta.dirname,
  bundle: true,
  logLevel: 'warning',
  define: { 'process.env.NODE_ENV': '"production"' },
};

const node: BuildOptions = {
  ...common,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  outdir: 'out',
  outExtension: { '.js': '.cjs' },
  external: ['electron', 'better-sqlite3', 'node-hid'],
};

rmSync(new URL('out', import.meta.url), { recursive: true, force: true });
await Promise.all([
  build({
    ...node,
    entryPoints: {
      'main/desktop': 'main/desktop/main.ts',
      'main/cli': 'main/cli/main.ts',
      'main/worker': 'main/jobs/worker.ts',
    },
    define: { ...common.define, 'import.meta.filename': '__filename' },
  }),
  build({ ...node, entryPoints: { 'preload/bridge': 'preload/bridge.ts' } }),
  build({
    ...common,
    entryPoints: ['renderer/index.html', 'renderer/main.tsx'],
    outdir: 'out/renderer',
    target: 'chrome114',
    format: 'esm',
    splitting: true,
    minify: true,
    loader: { '.html': 'copy', '.woff2': 'file' },
  }),
]);
writeFileSync(new URL(`out/${UDEV_RULES_FILE}`, import.meta.url), udevRules());
