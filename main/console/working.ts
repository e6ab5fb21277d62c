import type { RegisterLine, SectionView, WORKING_CALLS } from '../../preload/contract/working.ts';
import { isRecorded, recordStep, report, withRecording } from '../beside/recording.ts';
import { BELL_CODE, isDanger } from '../block/bell-code.ts';
import { BUTTONS } from '../block/controls.ts';
import { MINOR_KINDS } from '../procedures/describe.ts';
import { IRREGULARITIES } from '../procedures/irregularities.ts';
import { printedTime } from '../register/time.ts';
import { throwIfRefused } from '../station/refused.ts';
import type { Station, Stepped } from '../station/station.ts';
import { isBeside } from '../station/stepping.ts';
import type { App } from './app.ts';
import type { Feature } from './feature.ts';
import { sectionViewOf } from './section-view.ts';

const LATEST_LINES = 10;

/** After the register has been brought back from a backup. */
const UNKNOWN: SectionView['state'] = {
  tone: 'danger',
  short: 'Unknown',
  says: 'Confirm this section with the other station',
};

function latestLines({ register, settings }: Station): RegisterLine[] {
  return register
    .latest(LATEST_LINES, MINOR_KINDS)
    .map(({ seq, atMs, section, train, text, ink }) => ({
      seq,
      time: printedTime(atMs, settings.zone),
      neighbour: settings.sections.find(({ id }) => id === section)?.neighbour.code ?? null,
      train,
      text,
      ink,
    }));
}

/** A trainee under test works from memory. */
function withoutHelp(view: SectionView): SectionView {
  return { ...view, checklist: null, finished: null, bell: { ...view.bell, applies: [] } };
}

function tell(
  { publisher }: App,
  { section: { id: section }, stroke, refusal, noted }: Stepped,
): void {
  if (stroke) publisher.emit('stroke', { section });
  if (refusal) publisher.emit('told', { section, level: 'refused', says: refusal.says });
  for (const { fact } of noted) {
    if (fact.kind !== 'irregularity') continue;
    const { says, para } = IRREGULARITIES[fact.code];
    publisher.emit('told', { section, level: 'irregular', says: `${says} (${para}).` });
  }
}

export function workingFeature(app: App): Feature<typeof WORKING_CALLS> {
  let lines: RegisterLine[] | null = null;
  const letGo = (section: string): void => {
    app.need().hands(section).stop();
    app.need().station.submit(section, { type: 'release', buttons: BUTTONS });
  };
  return {
    handlers: {
      'section.operate': ({ section, operation }) => {
        const { station } = app.need();
        if (operation.type === 'set') throwIfRefused(station.heldByPanel(section, operation));
        throwIfRefused(station.submit(section, operation));
      },
      'section.enter': ({ section, entry }) =>
        throwIfRefused(app.need().station.submit(section, { type: 'entry', entry })),
      'section.do-step': ({ section, step, answers }) => {
        const desk = app.need();
        if (isRecorded(desk.station.place(section)))
          recordStep(desk.station, section, step, answers);
        else desk.hands(section).doStep(step, answers);
      },
      'section.signal': ({ section, signal }) => {
        const { station } = app.need();
        const groups = BELL_CODE[signal].beats;
        if (isBeside(station.place(section))) {
          return report(station, section, [{ type: 'bell', way: 'out', groups }]);
        }
        const hands = app.need().hands(section);
        const beat = { do: 'beat', groups } as const;
        if (!isDanger(signal)) return hands.perform([beat]);
        // Nothing stands in the way of a danger signal: not a step in hand, nor the SM's key.
        letGo(section);
        hands.perform([{ do: 'set', control: 'sm-key', position: 'in' }, beat]);
      },
      'section.let-go': ({ section }) => letGo(section),
    },
    views: {
      sections: () => {
        const { desk } = app;
        if (!desk) return [];
        const { station } = desk;
        const now = { nowMs: station.nowMs(), wallMs: station.clock.wallMs() };
        return station.settings.sections.map((section) => {
          const state = station.state(section.id);
          const around = { station: station.settings, section, ...now };
          const view = withRecording(sectionViewOf(state, around), state, around);
          if (station.unknown.has(section.id)) view.state = UNKNOWN;
          const busy = desk.hands(section.id).doing !== 'nothing';
          return { ...(desk.practice?.testing ? withoutHelp(view) : view), busy };
        });
      },
      lines: () => (app.desk ? (lines ??= latestLines(app.desk.station)) : []),
    },
    attach: (desk) => {
      const { station } = desk;
      lines = null;
      station.written.add(() => (lines = null));
      station.stepped.add((stepped) => tell(app, stepped));
      for (const { id } of station.settings.sections)
        desk.hands(id).changed.add(() => app.refresh());
      return undefined;
    },
    screenLost: () => {
      // A step that is being done for the SM goes on, so that a lost screen loses no beat.
      for (const { id } of app.desk?.station.settings.sections ?? []) {
        if (app.need().hands(id).doing === 'nothing') letGo(id);
      }
    },
  };
}
