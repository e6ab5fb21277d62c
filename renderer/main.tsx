import './kit/theme.css';
import './kit/kit.css';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { listen } from './live/listen.ts';
import { store } from './live/store.ts';
import { Shell } from './shell/Shell.tsx';

listen();
createRoot(document.getElementById('root') as HTMLElement).render(
  <Provider store={store}>
    <Shell />
  </Provider>,
);
