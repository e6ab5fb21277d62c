/** Electron's security checklist, for every window there will ever be. */
import { app, Menu, session, type WebPreferences } from 'electron';
import { CONSOLE_URL } from './scheme.ts';

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  // Spellcheck would fetch its dictionaries.
  spellcheck: false,
};

export function harden(): void {
  Menu.setApplicationMenu(null);
  const { defaultSession } = session;
  defaultSession.setSpellCheckerEnabled(false);
  // Even when it is off, it fetches a dictionary for each language that it has.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !url.startsWith(CONSOLE_URL) && !url.startsWith('data:') }),
  );
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}
