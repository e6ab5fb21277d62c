/** Every IPC channel there is. */
export const CHANNELS = {
  call: 'lineclear:call',
  subscribe: 'lineclear:subscribe',
  news: 'lineclear:news',
} as const;
