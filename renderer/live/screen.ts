/** What only the screen knows: the open page, the chosen section, latched buttons and messages. */
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Events } from '../../preload/contract/index.ts';
import type { Button } from '../../preload/contract/vocabulary.ts';

export const BLOCK_PAGE = 'block';

export interface Notice {
  level: 'done' | 'refused';
  says: string;
}

interface Screen {
  page: string;
  /** Which section the keyboard works, counted from 0. */
  chosen: number;
  card: 'keys' | 'bell-code' | null;
  notice: Notice | null;
  told: Record<string, Events['told'] | undefined>;
  /** Counts each section's strokes, so that each can flash. */
  strokes: Record<string, number>;
  latched: Record<string, Button[]>;
}

const initialState: Screen = {
  page: BLOCK_PAGE,
  chosen: 0,
  card: null,
  notice: null,
  told: {},
  strokes: {},
  latched: {},
};

export const screenSlice = createSlice({
  name: 'screen',
  initialState,
  reducers: {
    openPage: (screen, { payload }: PayloadAction<string>) => void (screen.page = payload),
    choose: (screen, { payload }: PayloadAction<number>) => void (screen.chosen = payload),
    showCard: (screen, { payload }: PayloadAction<Screen['card']>) => void (screen.card = payload),
    notify: (screen, { payload }: PayloadAction<Notice | null>) => void (screen.notice = payload),
    tell: (screen, { payload }: PayloadAction<Events['told']>) =>
      void (screen.told[payload.section] = payload),
    forget: (screen, { payload }: PayloadAction<string>) => void (screen.told[payload] = undefined),
    strike: ({ strokes }, { payload }: PayloadAction<string>) =>
      void (strokes[payload] = (strokes[payload] ?? 0) + 1),
    latch: (screen, { payload }: PayloadAction<{ section: string; buttons: Button[] }>) =>
      void (screen.latched[payload.section] = payload.buttons),
  },
});

export const { openPage, choose, showCard, notify, tell, forget, strike, latch } =
  screenSlice.actions;
