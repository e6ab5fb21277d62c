/** What stays on screen whatever page is open. */
import type { Alarm } from '../../main/procedures/alarms.ts';
import type { StationSettings } from '../../main/procedures/section.ts';

export interface StationAlarm extends Alarm {
  /** Null for the whole station. */
  section: string | null;
}

/** One lamp of the top bar, such as a link or a panel. */
export interface Health {
  name: string;
  ok: boolean;
  says: string;
}

/** The station's clock read `wallMs` when the PC's read `realMs`, and runs at `speed`. */
export interface ClockView {
  wallMs: number;
  realMs: number;
  speed: number;
}

export interface Progress {
  id: number;
  what: string;
  /** From 0 to 1. */
  done: number;
}

export interface HeaderViews {
  /** Null until a station is set up or practice is chosen. */
  station: { settings: StationSettings; practice: boolean; onDuty: string | null } | null;
  host: 'desktop' | 'browser';
  clock: ClockView;
  alarms: StationAlarm[];
  health: Health[];
  progress: Progress[];
}
