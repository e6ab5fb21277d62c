import { expect } from 'vitest';
import type { Entry } from '../../main/procedures/entries.ts';
import type { Train } from '../../main/procedures/passage.ts';
import type { ProcedureId } from '../../main/procedures/procedure-ids.ts';
import type { Section } from '../../main/procedures/section.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { setUpFolder, SM } from '../support/stations.ts';

export const ALL_DAYS = { from: '2020-01-01', to: '2099-01-01' };

export const textOf = (markup: string) =>
  markup
    .replace(/<style>.*?<\/style>|<title>.*?<\/title>/gs, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)))
    .replace(/\s+/g, ' ');

/** A real station whose console cannot hear its neighbour, worked through the screen's calls. */
export function deskAt(folder: string) {
  const { app, views } = startWatchedApp(folder, false);
  const view = (place = 0) => {
    app.publisher.flush();
    return views.sections[place]!;
  };
  const enter = (entry: Entry) => app.call('section.enter', { section: 'a', entry });
  const step = (answers: Record<string, string> = {}) => {
    const { id, questions = [] } = view().checklist!.current;
    const typed = questions.map(({ name, example }) => [name, answers[name] ?? example]);
    return app.call('section.do-step', {
      section: 'a',
      step: id,
      answers: Object.fromEntries(typed),
    });
  };
  return {
    app,
    folder,
    view,
    enter,
    step,
    toPrint() {
      app.publisher.flush();
      return views.failure.a?.toPrint?.name;
    },
    async begin(procedure: ProcedureId, train?: Train) {
      expect(await enter({ type: 'begin', procedure, train })).toMatchObject({ ok: true });
    },
    /** Until the checklist ends, or has nothing for the SM to do, or reads `until`. */
    async follow(answers: Record<string, string> = {}, until?: RegExp) {
      for (let steps = 0; steps < 40; steps += 1) {
        const current = view().checklist?.current;
        if (!current?.action || until?.test(current.text)) return;
        expect(await step(answers), current.text).toMatchObject({ ok: true });
      }
      throw new Error(`It never gets past "${view().checklist?.current.text}".`);
    },
    async list() {
      const outcome = await app.call('failure.list', ALL_DAYS);
      return (outcome as any).value;
    },
    /** Previews the newest form with this in its name. */
    async form(name: string) {
      const { seq } = (await this.list()).forms.find((form: any) => form.name.includes(name));
      const { id, address } = ((await app.call('failure.print-form', { seq })) as any).value;
      const markup = () => app.resource(address)!.body as string;
      return {
        markup,
        text: () => textOf(markup()),
        print: () => app.call('paper.to-browser', { id, how: 'printed' }),
      };
    },
  };
}

export async function openDesk(...sections: Partial<Section>[]) {
  const desk = deskAt(await setUpFolder(scratchFolder(), { sections }));
  await signIn(desk.app, SM);
  return desk;
}
