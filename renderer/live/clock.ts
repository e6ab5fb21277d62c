import { useLayoutEffect, useState } from 'react';
import { useView } from './store.ts';

const FASTEST_TICK_MS = 200;

/**
 * Calls `show` with the station's wall time each second, and more often while practice time runs
 * fast. What ticks all night sets its own element from here, at half the cost of a render.
 */
export function useTicks(show: (wallMs: number) => void): void {
  const { wallMs, realMs, speed } = useView('clock');
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const tick = (): void => {
      const shownMs = shownAt(wallMs, realMs, speed);
      show(shownMs);
      timer = setTimeout(tick, (speed === 1 ? 1000 - (shownMs % 1000) : FASTEST_TICK_MS) + 1);
    };
    tick();
    return () => clearTimeout(timer);
  }, [wallMs, realMs, speed, show]);
}

function shownAt(wallMs: number, realMs: number, speed: number): number {
  return wallMs + Math.max(speed === 1 ? -Infinity : 0, Date.now() - realMs) * speed;
}

/** The station's wall time, afresh at each tick. */
export function useWallMs(): number {
  const { wallMs, realMs, speed } = useView('clock');
  const [shownMs, setShownMs] = useState(() => shownAt(wallMs, realMs, speed));
  useTicks(setShownMs);
  return shownMs;
}
