/** Only the console's own page, in its own window, reaches the gate. */
import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { CHANNELS } from '../../preload/channels.ts';
import type { App } from '../console/app.ts';
import { CONSOLE_URL } from './scheme.ts';

export function openGate(app: App, { webContents }: BrowserWindow): void {
  let leave: (() => void) | null = null;
  const loseScreen = (): void => {
    leave?.();
    leave = null;
  };
  const checkSender = ({ sender, senderFrame }: IpcMainInvokeEvent): void => {
    const own = sender === webContents && senderFrame === webContents.mainFrame;
    if (!own || senderFrame.url !== CONSOLE_URL) throw new Error('Only the console may call.');
  };

  ipcMain.handle(CHANNELS.call, (event, name: unknown, input: unknown) => {
    checkSender(event);
    return app.call(name, input);
  });
  ipcMain.handle(CHANNELS.subscribe, (event) => {
    checkSender(event);
    loseScreen();
    leave = app.subscribe((news) => webContents.send(CHANNELS.news, news));
  });
  webContents.on('render-process-gone', loseScreen);
  webContents.on('destroyed', loseScreen);
}
