/** Nearly every row of a national feed is another station's, and parsing them all takes seconds. */
import { LIMITS } from './limits.ts';

export interface Sieve {
  column: string;
  wanted: { has: (value: string) => boolean };
}

const FIELD = '(?:"[^"]*"|[^,"]*)';
/** A value that reads the same whether or not it is parsed and tidied. */
const PLAIN = '[!#-+--~]+(?: [!#-+--~]+)*';

function valuePattern(header: string, column: string): RegExp | null {
  const before = header.split(',').findIndex((name) => name.replace(/\W/g, '') === column);
  if (before < 0) return null;
  return new RegExp(`^(?:${FIELD},){${before}}("?)(${PLAIN})\\1(?:,|\r?$)`);
}

const isOneWholeRow = (line: string): boolean =>
  !/\r./.test(line) && (!line.includes('"') || line.split('"').length % 2 === 1);

/**
 * Empties each line that plainly has no wanted value in the column, so lines keep their numbers.
 * From the first line that may not be one whole row, it leaves everything to the parser.
 */
export async function* sift(
  chunks: AsyncIterable<Buffer>,
  { column, wanted }: Sieve,
): AsyncGenerator<Buffer> {
  let pattern: RegExp | null | undefined;
  let rest = '';
  const kept = (line: string): string => {
    if (!isOneWholeRow(line)) pattern = null;
    const value = pattern?.exec(line)?.[2];
    if (pattern === undefined) pattern = valuePattern(line, column);
    return value === undefined || wanted.has(value) ? `${line}\n` : '\n';
  };
  for await (const chunk of chunks) {
    const lines = (rest + chunk.toString('latin1')).split('\n');
    rest = lines.pop() as string;
    let text = lines.map(kept).join('');
    if (rest.length > LIMITS.rowCharacters) [text, rest, pattern] = [text + rest, '', null];
    yield Buffer.from(text, 'latin1');
  }
  yield Buffer.from(rest, 'latin1');
}
