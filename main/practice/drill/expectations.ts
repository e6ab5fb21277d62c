/** What a drill can check. */
import { SIGNALS } from '../../block/bell-code.ts';
import { CONTROLS } from '../../block/controls.ts';
import { indicationsOf, type Indications } from '../../block/indications.ts';
import { alarmsOf } from '../../procedures/alarms.ts';
import { isSectionFact } from '../../procedures/describe.ts';
import type { Ledger } from '../../procedures/ledger.ts';
import type { RegisterEntry } from '../../register/entry.ts';
import { printedTime, USUAL_ZONE } from '../../register/time.ts';
import type { Words } from './words.ts';
import { SECTION_ID, type Name, type World } from './world.ts';

/** Returns what was shown instead, or null if the expectation holds. */
export type Expectation = (world: World) => string | null;

interface Seen extends Indications {
  ledger: Ledger;
  alarms: string[];
}

type Reader = (words: Words, name: Name) => Expectation;

const ON_OFF = ['on', 'off'] as const;
const ALARMS = [
  'overdue',
  'block-failure',
  'link',
  'no-line-clear',
  'obstruction',
  'danger-signal',
  'unanswered',
  'runaway',
  'warner',
  'miscount',
  'cross-check',
];
const onOff = (lit: boolean): string => (lit ? 'on' : 'off');

function compare(name: Name, wanted: string, read: (seen: Seen) => string): Expectation {
  return (world) => {
    const section = world.stations[name].section(SECTION_ID);
    const { end, ledger } = world.state(name);
    const alarms = alarmsOf(ledger, section).map(({ code }) => code);
    const shown = read({ ...indicationsOf(end, section), ledger, alarms });
    return shown === wanted ? null : shown;
  };
}

function shows(choices: readonly string[], read: (seen: Seen) => string): Reader {
  return (words, name) => compare(name, words.oneOf(choices), read);
}

const FILTERS = {
  train: (entry: RegisterEntry) => entry.train ?? 'none',
  time: (entry: RegisterEntry) => printedTime(entry.atMs, USUAL_ZONE),
  ink: (entry: RegisterEntry) => entry.ink,
};

function filter(word: string): ((entry: RegisterEntry) => boolean) | null {
  const [, field, value] =
    /^(train(?==.)|time(?==\d\d:\d\d$)|ink(?==(?:red|black)$))=(.+)$/.exec(word.toLowerCase()) ??
    [];
  if (!field) return null;
  return (entry) => FILTERS[field as keyof typeof FILTERS](entry).toLowerCase() === value;
}

function inRegister(words: Words, name: Name, wanted: boolean): Expectation {
  const kind = words.take('a kind of entry, such as section-closed', (word) =>
    isSectionFact({ kind: word.toLowerCase() }) ? word.toLowerCase() : null,
  );
  const filters: ((entry: RegisterEntry) => boolean)[] = [];
  while (!words.ended) filters.push(words.take('train=17225, time=10:06 or ink=red', filter));
  return ({ stations }) => {
    const ofKind = stations[name].register
      .sql<RegisterEntry>('SELECT * FROM entries WHERE kind = ?')
      .all(kind);
    const matching = ofKind.filter((entry) => filters.every((matches) => matches(entry)));
    if (matching.length > 0 === wanted) return null;
    const shown = (wanted ? ofKind : matching).map(
      (entry) =>
        `"${entry.text}" train=${FILTERS.train(entry)} time=${FILTERS.time(entry)} ink=${entry.ink}`,
    );
    return shown.join('; ') || 'no such entry';
  };
}

const AT_A_STATION: Record<string, Reader> = {
  block: shows(CONTROLS.handle, ({ block }) => block),
  tol: shows(ON_OFF, ({ tol }) => onOff(tol)),
  free: shows(ON_OFF, ({ free }) => onOff(free)),
  lss: shows(['red', 'green'], ({ lss }) => lss),
  home: shows(['red', 'green'], ({ home }) => home),
  buzzer: shows(['off', 'entry', 'arrival'], ({ buzzer }) => buzzer),
  line: shows(['free', 'occupied'], ({ panel }) => {
    if (!panel) return 'no axle counter';
    return panel.lineFree ? 'free' : 'occupied';
  }),
  arrow: shows(['off', 'green', 'red', 'flashing'], ({ panel }) => {
    if (!panel) return 'no arrows';
    return panel.tgt === 'off' ? panel.tcf : panel.tgt;
  }),
  'shunt-key': shows(CONTROLS['shunt-key'], ({ controls }) => controls['shunt-key']),
  'siding-key': shows(CONTROLS['siding-key'], ({ controls }) => controls['siding-key']),
  'siding-points': shows(CONTROLS['siding-points'], ({ controls }) => controls['siding-points']),
  heard: shows([...SIGNALS, 'not-understood'], ({ ledger }) => ledger.bell.lastHeard ?? 'nothing'),
  working: shows(['normal', 'suspended'], ({ ledger }) =>
    ledger.suspended ? 'suspended' : 'normal',
  ),
  counter: (words, name) => {
    const counter = words.oneOf(['cancel', 's1', 's2', 'reset']);
    return compare(name, String(words.count(0, 999_999)), ({ counters }) =>
      String(counters[counter]),
    );
  },
  alarm: (words, name) => {
    const code = words.oneOf(ALARMS);
    return compare(name, words.oneOf(ON_OFF), ({ alarms }) => onOff(alarms.includes(code)));
  },
  register: (words, name) => inRegister(words, name, true),
  no: (words, name) => {
    words.oneOf(['register']);
    return inRegister(words, name, false);
  },
};

function refused(reason: string): Expectation {
  return ({ refusal }) => {
    if (!refusal) return 'it went through';
    return refusal.toLowerCase().includes(reason.toLowerCase()) ? null : `"${refusal}"`;
  };
}

export function expectation(words: Words): Expectation {
  if (words.skip('refused')) return refused(words.ended ? '' : words.text());
  const name = words.station();
  return words.pick(AT_A_STATION)(words, name);
}
