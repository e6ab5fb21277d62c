import type { z } from 'zod';
import type { Access, Calls, ValueOf } from '../../preload/contract/call.ts';
import type { Health, StationAlarm } from '../../preload/contract/header.ts';
import type { Views } from '../../preload/contract/index.ts';
import type { App } from './app.ts';
import type { Desk } from './desk.ts';
import type { Resource } from './host.ts';

/** A handler gets input that has passed the gate, and says no by throwing `Refused`. */
export type Handlers<C extends Calls> = {
  [Name in keyof C]: (
    input: z.output<C[Name]['input']>,
  ) => ValueOf<C[Name]> | Promise<ValueOf<C[Name]>>;
};

/** One part of the console, as the main process runs it. */
export interface Feature<C extends Calls = Record<never, never>> {
  handlers: Handlers<C>;
  /** Read after every step, so each must be cheap. The screen gets those that have changed. */
  views?: { [Name in keyof Views]?: () => Views[Name] };
  alarms?: () => StationAlarm[];
  health?: () => Health[];
  /** Runs whenever a station is opened. What it returns runs before that station is closed. */
  attach?: (desk: Desk) => (() => void) | undefined;
  /** Throws `Refused` unless whoever is at the console may make this call. */
  permit?: (access: Access, name: string) => void;
  resource?: (address: string) => Resource | null;
  /** The last screen has gone: its mouse and keys are no longer down. */
  screenLost?: () => void;
  close?: () => void;
}

export type FeatureMaker = (app: App) => Feature;
