import type { ReactNode } from 'react';
import type { EntryView, Version } from '../../preload/contract/register.ts';
import { dayOf, exactTime } from '../../preload/contract/vocabulary.ts';
import { useZone } from './reading.ts';
import type { Writing } from './WritingDialog.tsx';

export const COLUMN_COUNT = 16;

/** The right value stands above the one struck through (G.R. 14.07). */
export function Versions({ of, red }: { of: Version[]; red?: boolean }): ReactNode {
  return of
    .map(({ text, struck }, at) => (
      <span key={at} className={red ? 'register-value red-ink' : 'register-value'}>
        {struck ? <s>{text}</s> : text}
      </span>
    ))
    .reverse();
}

interface Props {
  entry: EntryView;
  /** It is one of the signals behind a train's row. */
  behind?: boolean;
  signatures?: string[];
  write: (writing: Writing) => void;
}

export function EntryLine({ entry, behind = false, signatures = [], write }: Props): ReactNode {
  const { seq, kind, atMs, time, late, text, red, by, struck, corrections, hash } = entry;
  const zone = useZone();
  const [outgoing, incoming] = signatures;
  return (
    <>
      <tr className={behind ? 'register-entry register-behind' : 'register-entry'}>
        <td title={`${dayOf(atMs, zone)} ${exactTime(atMs, zone)}`}>
          <Versions of={time} red={red} />
          {late && <small>{late}</small>}
        </td>
        <td colSpan={COLUMN_COUNT - 2}>
          <div className="register-words">
            <div className="grow">
              <Versions of={text} red={red} />
              {corrections.map((correction, at) => (
                <small key={at}>{correction}</small>
              ))}
            </div>
            <small title={`Hash ${hash}`}>Entry {seq}</small>
            {!struck && kind !== 'correction' && (
              <button
                className="small"
                aria-label={`Correct entry ${seq}`}
                onClick={() => write({ what: 'correction', entry, inRow: behind })}
              >
                Correct
              </button>
            )}
          </div>
        </td>
        <td>{by}</td>
      </tr>
      {incoming !== undefined && (
        <tr className="register-handover">
          <td colSpan={COLUMN_COUNT}>
            <p>{outgoing}</p>
            <p>{incoming}</p>
          </td>
        </tr>
      )}
    </>
  );
}
