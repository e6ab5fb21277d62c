import { useEffect, useState } from 'react';
import { useView } from './store.ts';

const FASTEST_TICK_MS = 200;

/** The station's wall time, afresh each second, and more often while practice time runs fast. */
export function useWallMs(): number {
  const { wallMs, realMs, speed } = useView('clock');
  const [nowMs, setNowMs] = useState(() => Date.now());
  const shownMs = wallMs + Math.max(speed === 1 ? -Infinity : 0, nowMs - realMs) * speed;
  useEffect(() => {
    const waitMs = speed === 1 ? 1000 - ((wallMs + Date.now() - realMs) % 1000) : FASTEST_TICK_MS;
    const timer = setTimeout(() => setNowMs(Date.now()), waitMs + 1);
    return () => clearTimeout(timer);
  }, [wallMs, realMs, speed, nowMs]);
  return shownMs;
}
