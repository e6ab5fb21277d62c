import { contextBridge, ipcRenderer } from 'electron';
import { CHANNELS } from './channels.ts';
import type { Bridge, News } from './contract/index.ts';

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  subscribe(listener) {
    ipcRenderer.on(CHANNELS.news, (_event, news: News) => listener(news));
    void ipcRenderer.invoke(CHANNELS.subscribe);
  },
};

contextBridge.exposeInMainWorld('lineclear', bridge);
