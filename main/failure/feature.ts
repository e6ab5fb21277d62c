import type { FAILURE_CALLS, SectionFailure } from '../../preload/contract/failure.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { offerPaper } from '../printing/papers.ts';
import { alarmsOf } from '../procedures/alarms.ts';
import type { Station } from '../station/station.ts';
import { failureRegisterPaper, failuresIn } from './failure-register.ts';
import { formPaper } from './form-paper.ts';
import {
  formAt,
  formsIn,
  formsInHand,
  issuedIn,
  MOST_LISTED,
  nameOf,
  recordPrinting,
  timesPrinted,
} from './issued.ts';

const CHANGES_FORM_IN_HAND = new Set([
  'ticket',
  'form',
  'ticket-recovered',
  'section-closed',
  'instrument-restored',
]);

function toPrintIn({ register }: Station, id: string): SectionFailure['toPrint'] {
  const entry = formsInHand(register, id).find((form) => timesPrinted(register, form) === 0);
  return entry ? { seq: entry.seq, name: nameOf(issuedIn(entry)) } : null;
}

export function failureFeature(app: App): Feature<typeof FAILURE_CALLS> {
  // Views are read after every step, so the register is asked only when a form may have changed.
  const toPrint = new Map<string, SectionFailure['toPrint']>();

  const viewOf = (station: Station, id: string): SectionFailure => {
    const { ledger, section } = station.place(id);
    if (!toPrint.has(id)) toPrint.set(id, toPrintIn(station, id));
    const failing = alarmsOf(ledger, section).some(({ code }) =>
      ['block-failure', 'link', 'unanswered'].includes(code),
    );
    const { suspended } = ledger;
    return { suspended, failing: failing && !suspended, toPrint: toPrint.get(id) ?? null };
  };

  return {
    handlers: {
      'failure.list': (days) => {
        const { station } = app.need();
        const [failures, forms] = [failuresIn(station, days), formsIn(station, days)];
        return {
          failures: failures.slice(0, MOST_LISTED),
          forms: forms.slice(0, MOST_LISTED),
          cut: Math.max(failures.length, forms.length) > MOST_LISTED,
        };
      },
      'failure.print-register': (days) => {
        const { station } = app.need();
        return offerPaper(app, () => failureRegisterPaper(station, days));
      },
      'failure.print-form': ({ seq }) => {
        const { station } = app.need();
        const entry = formAt(station.register, seq);
        return offerPaper(
          app,
          () => formPaper(station, entry),
          () => {
            recordPrinting(station, entry);
            toPrint.clear();
            app.refresh();
          },
        );
      },
    },
    views: {
      failure: () => {
        const station = app.desk?.station;
        if (!station) return {};
        return Object.fromEntries(
          station.settings.sections.map(({ id }) => [id, viewOf(station, id)]),
        );
      },
    },
    attach: ({ station }) => {
      toPrint.clear();
      return station.stepped.add(({ section, noted }) => {
        if (noted.some(({ fact }) => CHANGES_FORM_IN_HAND.has(fact.kind)))
          toPrint.delete(section.id);
      });
    },
  };
}
