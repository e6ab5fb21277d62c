/** Markup in which users' text always stays text. It is plain data, so a job can return it. */
export interface Html {
  readonly markup: string;
}

/** Null, undefined and false print nothing. */
export type Part = Html | string | number | false | null | undefined | readonly Part[];

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function markupOf(part: Part): string {
  if (part === null || part === undefined || part === false) return '';
  if (typeof part !== 'object') return escaped(String(part));
  return 'markup' in part ? part.markup : part.map(markupOf).join('');
}

/** Escapes every value that is not itself `Html`. An attribute's value must be in quotes. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return { markup: strings.reduce((all, next, at) => all + markupOf(parts[at - 1]) + next) };
}
