/** Reports that the codec and the firmware must both agree with. Neither of them made these. */
import type { Output, PanelContact } from '../../native/protocol.ts';
import vectors from './vectors.json' with { type: 'json' };

const names = <Name>(words: string) => words.split(' ').filter(Boolean) as Name[];

export const CONTACT_BITS = names<PanelContact>(vectors.contacts);
export const OUTPUT_BITS = names<Output>(vectors.outputs);

export const INPUT_VECTORS = vectors.inputReports.map(({ hex, fitted, closed, ...rest }) => ({
  hex,
  report: { ...rest, fitted: names<PanelContact>(fitted), closed: names<PanelContact>(closed) },
}));

export const OUTPUT_VECTORS = vectors.outputReports.map(({ hex, on, flashing, ...rest }) => ({
  hex,
  report: { ...rest, on: names<Output>(on), flashing: names<Output>(flashing) },
}));

export const UNREADABLE_OUTPUTS = vectors.unreadableOutputReports;

export const maskOf = <Name>(order: readonly Name[], set: Iterable<Name>) =>
  [...set].reduce((mask, name) => mask + 2 ** order.indexOf(name), 0);

export const namesIn = <Name>(order: readonly Name[], mask: number) =>
  order.filter((_, bit) => mask & (1 << bit));
