/** Builds out/. The targets are those of the oldest Electron that the tests run on. */
import { rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { UDEV_RULES_FILE, udevRules } from './native/udev.ts';

/** Puts `contents` in the place of a module, so that start-up need not read it. */
function replacing(filter: RegExp, contents: string): Plugin {
  return {
    name: 'replacing',
    setup: (builder) => builder.onLoad({ filter }, () => ({ contents })),
  };
}

const onlyEnglishZod = replacing(
  /zod.v4.locales.index\.js$/,
  "export { default as en } from './en.js';",
);

// The screen shares files with the schemas, but only the gate checks input.
const inertZod = replacing(
  /node_modules.zod.index\.js$/,
  `export const z = new Proxy(() => {}, {
    apply: () => z,
    get: (_, name) => {
      if (/parse/i.test(String(name))) throw new Error('The screen checks no input.');
      return name === Symbol.toPrimitive ? () => 0 : z;
    },
  });`,
);

// The window is opened by a small file, before this large one is read.
const stationApart: Plugin = {
  name: 'station-apart',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/station\.ts$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: './station.cjs', external: true } : null,
    ),
};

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
  plugins: [onlyEnglishZod, stationApart],
  // Older Electrons cannot import from an archive, only require.
  supported: { 'dynamic-import': false },
  // Names are kept, for the log.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  external: ['electron', 'better-sqlite3', 'node-hid'],
};

rmSync(new URL('out', import.meta.url), { recursive: true, force: true });
await Promise.all([
  build({
    ...node,
    entryPoints: {
      'main/desktop': 'main/desktop/main.ts',
      'main/station': 'main/desktop/station.ts',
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
    plugins: [inertZod],
    loader: { '.html': 'copy', '.woff2': 'file', '.svg': 'dataurl' },
  }),
]);
writeFileSync(new URL(`out/${UDEV_RULES_FILE}`, import.meta.url), udevRules());
