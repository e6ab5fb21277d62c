import { useEffect, type ReactNode } from 'react';
import { notify } from '../live/screen.ts';
import { dispatch, useStore, useView } from '../live/store.ts';

const DONE_SHOWN_MS = 8000;

/** Long work in hand, and how the last order went. A refusal stays until it is dismissed. */
export function Notices(): ReactNode {
  const notice = useStore(({ screen }) => screen.notice);
  useEffect(() => {
    if (notice?.level !== 'done') return undefined;
    const timer = setTimeout(() => dispatch(notify(null)), DONE_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="notices stack" role="status" aria-label="Notices">
      {useView('progress').map(({ id, what, done }) => (
        <label key={id} className="message row" data-tone="rest">
          <span className="grow">{what}</span>
          <progress value={done} />
        </label>
      ))}
      {notice && (
        <p className="message row" data-tone={notice.level === 'done' ? 'clear' : 'caution'}>
          <span className="grow">{notice.says}</span>
          <button className="small" onClick={() => dispatch(notify(null))}>
            Dismiss
          </button>
        </p>
      )}
    </div>
  );
}
