/** The keyboard works the chosen section. Keys that are held together are buttons held together. */
import { useEffect } from 'react';
import {
  buttonsOf,
  controlsOf,
  type Button,
  type PositionOf,
  type Section,
} from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { turned, type TwoWay } from '../faces/turned.ts';
import { BLOCK_PAGE, choose, openPage, showCard } from '../live/screen.ts';
import { dispatch, store } from '../live/store.ts';
import { chosenViewOf, giveSignal, letGo, press, release, set } from './actions.ts';

const BUTTON_KEYS: Partial<Record<Button, string>> = {
  bell: 'b',
  pb2: 'p',
  tgt: 't',
  'line-closed': 'l',
  cancel: 'c',
  'panel-lamp': 'p',
  ackn: 'a',
  'cancel-coop': 'o',
  shk: 'x',
  sck: 'z',
};

const CONTROL_KEYS: Record<string, TwoWay> = {
  k: 'sm-key',
  s: 'lss',
  h: 'home',
  y: 'shunt-key',
  q: 's1',
  w: 's2',
};

/** Each points the way that the handle will. */
const HANDLE_KEYS: Record<string, PositionOf<'handle'>> = {
  arrowleft: 'tgt',
  arrowup: 'closed',
  arrowright: 'tcf',
};

export function controlKeysOf(section: Section): Map<string, TwoWay> {
  const fitted = controlsOf(section);
  return new Map(Object.entries(CONTROL_KEYS).filter(([, control]) => fitted.includes(control)));
}

export const hasHandle = (section: Section): boolean => controlsOf(section).includes('handle');

export function buttonKeysOf(section: Section): Map<string, Button> {
  return new Map(
    buttonsOf(section).flatMap((button) => {
      const key = BUTTON_KEYS[button];
      return key ? [[key, button] as const] : [];
    }),
  );
}

/** How to let go of each key that is down, wherever the focus has gone since. */
const held = new Map<string, () => void>();

function releaseKey(code: string): void {
  held.get(code)?.();
  held.delete(code);
}

/** A field that is still to be filled takes the focus; a button is pressed. */
function activate(section: string, key: string): void {
  const target = document.querySelector<HTMLElement>(
    `[data-section="${section}"] [data-key="${key}"]`,
  );
  if (target instanceof HTMLInputElement) target.select();
  else target?.click();
  if (!document.activeElement?.matches('input, dialog *')) target?.focus();
}

function workSection({ key: typed, code, shiftKey }: KeyboardEvent, view: SectionView): boolean {
  const key = typed.toLowerCase();
  const { id } = view.section;
  const button = buttonKeysOf(view.section).get(key);
  const control = controlKeysOf(view.section).get(key);
  const position = hasHandle(view.section) && HANDLE_KEYS[key];
  if (button) {
    press(id, button, false);
    held.set(code, () => release(id, button));
  } else if (control) set(id, turned(control, view.indications.controls));
  else if (position) set(id, { control: 'handle', position });
  else if (key === 'd' && shiftKey) giveSignal(id, 'obstruction-danger');
  else if (key === 'escape') letGo(id);
  else if (/^[nmeru]$/.test(key)) activate(id, key);
  else return false;
  return true;
}

function handle(event: KeyboardEvent): boolean {
  const { key } = event;
  if (key === 'F1' || key === 'F2')
    return !!dispatch(showCard(key === 'F1' ? 'keys' : 'bell-code'));
  const target = event.target as HTMLElement;
  if (document.querySelector('dialog[open]')) return false;
  if (target.matches('input, select, textarea')) {
    if (key === 'Escape') target.blur();
    return false;
  }
  const state = store.getState();
  if (/^[1-4]$/.test(key) && state.live.views.sections?.[Number(key) - 1]) {
    dispatch(choose(Number(key) - 1));
    return !!dispatch(openPage(BLOCK_PAGE));
  }
  const view = chosenViewOf(state);
  // An instrument that cannot be seen is not worked.
  return !!view && !!document.querySelector('[data-section]') && workSection(event, view);
}

export function useKeys(): void {
  useEffect(() => {
    const stop = new AbortController();
    const options = { signal: stop.signal };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.repeat || event.ctrlKey || event.altKey || event.metaKey) return;
      if (handle(event)) event.preventDefault();
    };
    window.addEventListener('keydown', onKeyDown, options);
    window.addEventListener('keyup', ({ code }) => releaseKey(code), options);
    window.addEventListener('blur', () => held.forEach((_, code) => releaseKey(code)), options);
    return () => stop.abort();
  }, []);
}
