import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import type { Views } from '../../preload/contract/index.ts';
import { screenSlice } from './screen.ts';

interface Live {
  views: Partial<Views>;
  /** Nothing on screen can be trusted unless this is true. */
  connected: boolean;
}

const liveSlice = createSlice({
  name: 'live',
  initialState: { views: {}, connected: false } as Live,
  reducers: {
    viewsChanged: (live, { payload }: PayloadAction<Partial<Views>>) => ({
      views: { ...(live as Live).views, ...payload },
      connected: true,
    }),
    connectionLost: (live) => void (live.connected = false),
  },
});

export const { viewsChanged, connectionLost } = liveSlice.actions;

export const store = configureStore({
  reducer: { live: liveSlice.reducer, screen: screenSlice.reducer },
});
export const { dispatch } = store;
export type State = ReturnType<typeof store.getState>;
export const useStore = useSelector.withTypes<State>();

/** Nothing is drawn until the first news, and that brings every view. */
export function useView<Name extends keyof Views>(name: Name): Views[Name] {
  return useStore(({ live }) => live.views[name] as Views[Name]);
}
