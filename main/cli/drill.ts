import { readDrill, runDrill } from '../practice/drill/run.ts';
import { Refused } from '../station/refused.ts';

function runOne(file: string, data: string | undefined): number {
  try {
    const failure = runDrill(readDrill(file), data);
    if (!failure) {
      console.log(`ok    ${file}`);
      return 0;
    }
    console.log(
      `FAIL  ${file}: line ${failure.line}: ${failure.expected}; shown: ${failure.shown}`,
    );
    return 1;
  } catch (error) {
    console.log(`ERROR ${file}: ${(error as Error).message}`);
    return 2;
  }
}

export function drill(files: string[], { data }: { data?: string }): number {
  if (data && files.length > 1) throw new Refused('one-file', '--data goes with one drill file.');
  return Math.max(...files.map((file) => runOne(file, data)));
}
