import { expect } from 'vitest';
import type { Section, StationSettings } from '../../main/procedures/section.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { setUpFolder, SM } from '../support/stations.ts';

/** A station beside its instrument, worked through the same calls as its screen makes. */
export async function openBeside(
  fitted: Partial<Section> = {},
  privateNumbers: StationSettings['privateNumbers'] = 'paper',
) {
  const folder = await setUpFolder(scratchFolder(), { sections: [fitted, {}], privateNumbers });
  const { app, views, events } = startWatchedApp(folder, false);
  await signIn(app, SM);
  const { station } = app.need();
  const section = 'a';
  let nextPn = 10;

  const attempt = (name: string, input: object) => app.call(name, { section, ...input });
  const call = async (name: string, input: object = {}): Promise<any> => {
    const outcome = await attempt(name, input);
    if (!outcome.ok) throw new Error(`${name}: ${outcome.says}`);
    return outcome.value;
  };
  const view = () => views.sections[0]!;
  const entries = () => station.register.latest(1000).filter((each) => each.section === section);

  const record = async (typed: Record<string, string> = {}) => {
    const { id, text, questions = [], alsoRecords = [], action } = view().checklist!.current;
    expect(action, `"${text}" can be recorded`).toBe('Record');
    const examples = questions.map(({ name, example }) => [
      name,
      name === 'pn' ? String((nextPn += 1)) : example,
    ]);
    await call('section.do-step', {
      step: id,
      answers: { ...Object.fromEntries(examples), ...typed },
    });
    return [text, ...alsoRecords];
  };

  return {
    app,
    station,
    views,
    attempt,
    call,
    view,
    entries,
    record,
    kinds: () => entries().map(({ kind }) => kind),
    irregularities: () =>
      entries().flatMap(({ kind, detail }) =>
        kind === 'irregularity' ? JSON.parse(detail).code : [],
      ),
    warnings: () => events.flatMap((news: any) => (news.event === 'told' ? news.value.says : [])),
    happen: (what: string, answers = {}) => call('beside.record', { what, answers }),
    set: (control: string, position: string) =>
      call('section.operate', { operation: { type: 'set', control, position } }),
    begin: (procedure: string) => call('section.enter', { entry: { type: 'begin', procedure } }),
    send: (number = '17225') =>
      call('section.enter', {
        entry: {
          type: 'begin',
          procedure: 'despatch',
          train: { number, description: 'passenger' },
        },
      }),
    offer: (number = '17226') =>
      call('beside.record', { what: 'enquiry', answers: { number, description: 'passenger' } }),
    /** Records each run in turn, until one opens with these words or no checklist is left. */
    async follow(until?: RegExp) {
      const runs: string[][] = [];
      while (view().checklist && !until?.test(view().checklist!.current.text)) {
        runs.push(await record());
        expect(runs.length, runs.at(-1)!.join()).toBeLessThan(40);
      }
      return runs;
    },
  };
}
export type Beside = Awaited<ReturnType<typeof openBeside>>;
