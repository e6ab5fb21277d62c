import { writeFile } from 'node:fs/promises';
import type { PRINTING_CALLS } from '../../preload/contract/printing.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { Refused } from '../station/refused.ts';
import { papersOf, type Issue } from './papers.ts';
import type { Printer, PrintJob } from './printer.ts';

interface Copy extends PrintJob {
  issued: (how: Issue) => void;
}

export function printingFeature(app: App): Feature<typeof PRINTING_CALLS> {
  const papers = papersOf(app);

  /** The paper as it stands now, before issuing it makes the next copy a reprint. */
  const copyOf = (id: string): Copy => {
    const { draw, onIssued } = papers.take(id);
    const paper = draw();
    return {
      ...papers.offer({ draw: () => paper }),
      landscape: paper.orientation === 'landscape',
      issued: (how) => onIssued?.(how),
    };
  };

  const printer = (): Printer => {
    if (!app.desktop) throw new Refused('no-printer', "Print from the browser's own dialog.");
    return app.desktop.printer;
  };

  return {
    handlers: {
      'paper.queues': () => app.desktop?.printer.queues() ?? [],
      'paper.print': async ({ id, queue }) => {
        const copy = copyOf(id);
        const outcome = await printer().print(copy, queue);
        copy.issued('printed');
        if (outcome === 'sent') return;
        const says = `${queue} has not taken the job yet: see that it is on and has paper, or save a PDF.`;
        throw new Refused('print-silent', says);
      },
      'paper.save': async ({ id }) => {
        const copy = copyOf(id);
        const pdf = await printer().pdf(copy);
        const name = `${copy.title.replace(/[\\/:*?"<>|]+/g, '-')}.pdf`;
        const saved = await app.files.save(name, (file) => writeFile(file, pdf));
        if (saved) copy.issued('saved');
        return saved;
      },
      'paper.to-browser': ({ id, how }) => {
        const copy = copyOf(id);
        copy.issued(how);
        return `${copy.address}/print`;
      },
    },
    attach: () => () => papers.withdrawAll(),
    resource: (address) => papers.resource(address),
  };
}
