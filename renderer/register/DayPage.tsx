import { memo, useState, type ReactNode } from 'react';
import { dayAfter, dayInWords } from '../../preload/contract/register.ts';
import { Check, Refusal } from '../kit/Form.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { showPaper } from '../printing/show-paper.ts';
import { Lines } from './Lines.tsx';
import { useSectionNames, useToday, useVersion } from './reading.ts';
import { WritingDialog, type Writing } from './WritingDialog.tsx';

/** It is drawn again when the day changes, not with each tick of the clock. */
const Page = memo(function Page({ today }: { today: string }): ReactNode {
  const names = useSectionNames();
  const [chosenSection, setSection] = useState<string | null>(null);
  const [chosenDay, setDay] = useState<string | null>(null);
  const [everyEntry, setEveryEntry] = useState(false);
  const [writing, setWriting] = useState<Writing | null>(null);
  const section = chosenSection ?? Object.keys(names)[0] ?? '';
  const day = chosenDay ?? today;
  const page = useQuery('register.day', { section, day, everyEntry }, useVersion());
  const print = (): void =>
    void send('register.print', { section, from: day, to: day, everyEntry })
      .then(showPaper)
      .then(showIfRefused);
  return (
    <div className="register-page stack">
      <div className="row">
        {Object.entries(names).map(([id, name]) => (
          <button key={id} aria-pressed={id === section} onClick={() => setSection(id)}>
            {name}
          </button>
        ))}
        <div className="row grow register-days">
          <h2>{dayInWords(day)}</h2>
          <button aria-label="Day before" onClick={() => setDay(dayAfter(day, -1))}>
            ‹
          </button>
          <input
            type="date"
            aria-label="Day"
            max="9999-12-31"
            value={day}
            onChange={({ target }) => target.value && setDay(target.value)}
          />
          <button aria-label="Day after" onClick={() => setDay(dayAfter(day))}>
            ›
          </button>
          <button disabled={day === today} onClick={() => setDay(null)}>
            Today
          </button>
        </div>
        <Check
          label="Every entry"
          checked={everyEntry}
          onChange={({ target }) => setEveryEntry(target.checked)}
        />
        <button onClick={() => setWriting({ what: 'remark', section, day })}>Remark</button>
        <button onClick={() => setWriting({ what: 'late', section, day })}>Late entry</button>
        <button onClick={print}>Print</button>
      </div>
      {page && !page.ok && <Refusal says={page.says} />}
      {page?.ok && (
        <Lines
          label={`Register of ${names[section]}, ${dayInWords(day)}`}
          lines={page.value}
          none={`Nothing is entered for ${dayInWords(day)}.`}
          order={day < today ? 'closed-day' : 'open-day'}
          allOpen={everyEntry}
        />
      )}
      {writing && <WritingDialog writing={writing} onClose={() => setWriting(null)} />}
    </div>
  );
});

export function DayPage(): ReactNode {
  return <Page today={useToday()} />;
}
