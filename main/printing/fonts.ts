import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const FACES = [
  {
    file: '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    rules: 'font-family: Inter; font-weight: 100 900',
  },
  {
    file: '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2',
    rules: 'font-family: Devanagari; unicode-range: U+0900-097F, U+200C-200D, U+A8E0-A8FF',
  },
  {
    file: '@fontsource/noto-sans-telugu/files/noto-sans-telugu-telugu-400-normal.woff2',
    rules: 'font-family: Telugu; unicode-range: U+0951-0952, U+0C00-0C7F, U+200C-200D',
  },
];

/** The fonts go inside the page, so that it prints alike on a PC that has none of them. */
export function fontFaces(): string {
  const require = createRequire(import.meta.filename);
  return FACES.map(({ file, rules }) => {
    const base64 = readFileSync(require.resolve(file), 'base64');
    return `@font-face { ${rules}; src: url(data:font/woff2;base64,${base64}); }`;
  }).join('\n');
}
