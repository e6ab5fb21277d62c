import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import { dayInWords, SIDES, WAYS, type Line } from '../../preload/contract/register.ts';
import { COLUMN_COUNT, EntryLine } from './EntryLine.tsx';
import { useSectionNames } from './reading.ts';
import { TrainLine } from './TrainLine.tsx';
import { WritingDialog, type Writing } from './WritingDialog.tsx';

interface Props {
  label: string;
  lines: Line[];
  /** Shown if there are none. */
  none: string;
  /** A day that is over is ruled off in red. What a search found says where each is from. */
  order: 'open-day' | 'closed-day' | 'found';
  allOpen?: boolean;
}

function Headings(): ReactNode {
  return (
    <thead>
      <tr>
        <th rowSpan={2} className="register-train">
          Train
        </th>
        {WAYS.map((way) => (
          <th key={way} colSpan={6} className="register-side">
            {SIDES[way].name}
          </th>
        ))}
        <th rowSpan={2} className="register-stopped">
          Obstruct. or cancel
        </th>
        <th rowSpan={2}>Remarks</th>
        <th rowSpan={2} className="register-by">
          Station master
        </th>
      </tr>
      <tr>
        {WAYS.map((way) =>
          SIDES[way].columns.map(([column, name]) => <th key={way + column}>{name}</th>),
        )}
      </tr>
    </thead>
  );
}

export function Lines({ label, lines, none, order, allOpen = false }: Props): ReactNode {
  const names = useSectionNames();
  const [writing, setWriting] = useState<Writing | null>(null);
  const scroller = useRef<HTMLElement>(null);
  const first = lines[0]?.seq;
  useEffect(() => {
    scroller.current?.scrollTo(0, order === 'open-day' ? scroller.current.scrollHeight : 0);
  }, [order, first, label]);
  const lastTrain = order === 'closed-day' && lines.findLast(({ type }) => type === 'train');
  const whereOf = (line: Line | undefined): string | undefined =>
    line &&
    `${dayInWords(line.day)}, ${line.section === null ? 'every section' : names[line.section]}`;
  return (
    <section ref={scroller} className="register-lines" aria-label={label}>
      <table>
        <Headings />
        <tbody>
          {lines.map((line, at) => (
            <Fragment key={line.seq}>
              {order === 'found' && whereOf(line) !== whereOf(lines[at - 1]) && (
                <tr className="register-where">
                  <th colSpan={COLUMN_COUNT}>{whereOf(line)}</th>
                </tr>
              )}
              {line.type === 'train' ? (
                <TrainLine line={line} allOpen={allOpen} write={setWriting} />
              ) : (
                <EntryLine entry={line.entry} signatures={line.signatures} write={setWriting} />
              )}
              {line === lastTrain && (
                <tr className="register-day-end">
                  <td colSpan={COLUMN_COUNT} aria-label="The day's last train" />
                </tr>
              )}
            </Fragment>
          ))}
          {lines.length === 0 && (
            <tr>
              <td colSpan={COLUMN_COUNT} className="quiet">
                {none}
              </td>
            </tr>
          )}
        </tbody>
      </table>
      {writing && <WritingDialog writing={writing} onClose={() => setWriting(null)} />}
    </section>
  );
}
