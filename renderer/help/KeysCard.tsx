import type { ReactNode } from 'react';
import { buttonName, CONTROL_NAMES, type Section } from '../../preload/contract/vocabulary.ts';
import { buttonKeysOf, controlKeysOf, hasHandle } from '../working/keys.ts';

const GENERAL = [
  ['1 to 4', 'Choose the section that the keys work'],
  ['N', 'Do the next step, or name a train to send'],
  ['M', 'Other procedures'],
  ['Shift+D', 'Give Obstruction danger'],
  ['Esc', 'Let go of every button'],
  ['F1', 'This card'],
  ['F2', 'The bell code'],
];

const BESIDE = [
  ['E', 'Record an enquiry received'],
  ['R', 'Record something else'],
  ['U', 'Correct a slip'],
];

function Keys({ title, keys }: { title: string; keys: string[][] }): ReactNode {
  return (
    <section className="stack">
      <h3>{title}</h3>
      <dl className="keys">
        {keys.map(([key, does]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function KeysCard({ section }: { section: Section }): ReactNode {
  const instrument = [
    ...[...buttonKeysOf(section)].map(([key, button]) => [
      key.toUpperCase(),
      `${buttonName(button, section.make)}, while held`,
    ]),
    ...[...controlKeysOf(section)].map(([key, control]) => [
      key.toUpperCase(),
      CONTROL_NAMES[control],
    ]),
    ...(hasHandle(section) ? [['← ↑ →', 'Turn the handle']] : []),
  ];
  return (
    <>
      <div className="two-columns">
        <Keys
          title="The console"
          keys={section.wayOfWorking === 'beside' ? [...GENERAL, ...BESIDE] : GENERAL}
        />
        <Keys title={`The instrument for ${section.neighbour.name}`} keys={instrument} />
      </div>
      <p>
        <b>Two buttons with one mouse.</b> Right-click a button to latch it down, and click it again
        to let go. Or use the checklist's own button, which works the same controls for you.
      </p>
      <p>
        <b>By keyboard.</b> Tab reaches every control on the instrument. Space holds a button or
        turns a key, and Enter latches a button.
      </p>
    </>
  );
}
