/**
 * How tall text will be, so that pages can be made up before any browser has seen them.
 * Every width errs on the wide side of bold Inter: a page may end short, but never runs over.
 */
const FONT_MM = 2.65;
export const LINE_MM = 3.4;

const WIDTHS_EM: [RegExp, number][] = [
  [/[ iljI.,:;'!|]/, 0.34],
  [/[tfr()/]/, 0.46],
  [/[mwMW@%]/, 1.06],
  [/[a-z]/, 0.63],
  [/\d/, 0.66],
  [/[ -~]/, 0.8],
  [/[\p{Script=Devanagari}\p{Script=Telugu}]/u, 0.85],
];
const UNKNOWN_EM = 1.4;

const known = new Map<string, number>();

function widthMm(text: string): number {
  let ems = 0;
  for (const character of text) {
    if (!known.has(character)) {
      known.set(character, WIDTHS_EM.find(([kind]) => kind.test(character))?.[1] ?? UNKNOWN_EM);
    }
    ems += known.get(character) ?? 0;
  }
  return ems * FONT_MM;
}

export function heightMm(text: string, roomMm: number): number {
  let lines = 1;
  let usedMm = 0;
  for (const word of text.split(' ')) {
    const wordMm = widthMm(word);
    if (usedMm > 0 && usedMm + wordMm > roomMm) {
      lines += 1;
      usedMm = 0;
    }
    usedMm += wordMm;
    // A word longer than the line is broken, and each break may waste a character.
    for (; usedMm > roomMm; usedMm -= roomMm - UNKNOWN_EM * FONT_MM) lines += 1;
    usedMm += widthMm(' ');
  }
  return lines * LINE_MM;
}
