import { strikeBell } from '../sound/sounds.ts';
import { bridge } from './calls.ts';
import { strike, tell } from './screen.ts';
import { dispatch, store, viewsChanged } from './store.ts';

export function listen(): void {
  bridge.subscribe((news) => {
    if ('views' in news) {
      dispatch(viewsChanged(news.views));
    } else if (news.event === 'told') {
      dispatch(tell(news.value));
    } else {
      const { section } = news.value;
      strikeBell(
        store.getState().live.views.sections?.findIndex((view) => view.section.id === section) ?? 0,
      );
      dispatch(strike(section));
    }
  });
}
