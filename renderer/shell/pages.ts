import { shallowEqual } from 'react-redux';
import type { Views } from '../../preload/contract/index.ts';
import { useStore } from '../live/store.ts';
import type { Page } from './feature-screen.ts';
import { SCREENS } from './screens.ts';

const PAGES = SCREENS.flatMap(({ pages }) => pages ?? []);

/** The pages that apply now, and the open one. None is open while the instruments are in front. */
export function usePages(): { pages: Page[]; open: Page | undefined } {
  const pages = useStore(
    ({ live }) => PAGES.filter(({ shown }) => shown?.(live.views as Views) ?? true),
    shallowEqual,
  );
  const id = useStore(({ screen }) => screen.page);
  return { pages, open: pages.find((page) => page.id === id) };
}
