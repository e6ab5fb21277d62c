/** The papers that are on offer to the screen. */
import { createHash, randomUUID } from 'node:crypto';
import type { Offered } from '../../preload/contract/printing.ts';
import type { App } from '../console/app.ts';
import type { Resource } from '../console/host.ts';
import { Refused } from '../station/refused.ts';
import { documentOf, type Paper } from './paper.ts';

/** Past this many, the oldest is withdrawn. */
const MOST_OFFERED = 8;

export type Issue = 'printed' | 'saved';

interface Offer {
  draw: () => Paper;
  onIssued?: (how: Issue) => void;
}

/** A browser prints from a tab of its own, so that its dialog cannot hold up the bells. */
const PRINT_SCRIPT = 'onload = () => document.fonts.ready.then(() => print())';

const POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(PRINT_SCRIPT).digest('base64')}'`,
  "style-src 'unsafe-inline'",
  'font-src data:',
  'img-src data:',
  "frame-ancestors 'self'",
].join('; ');

export class Papers {
  readonly #offers = new Map<string, Offer>();

  offer(offer: Offer): Offered {
    for (const old of [...this.#offers.keys()].slice(0, 1 - MOST_OFFERED)) this.#offers.delete(old);
    const id = randomUUID();
    this.#offers.set(id, offer);
    return { id, title: offer.draw().title, address: `papers/${id}` };
  }

  /** It becomes the newest, so that its own copies never push it out. */
  take(id: string): Offer {
    const offer = this.#offers.get(id);
    if (!offer) throw new Refused('no-paper', 'This preview is out of date: open it again.');
    this.#offers.delete(id);
    this.#offers.set(id, offer);
    return offer;
  }

  resource(address: string): Resource | null {
    const [, id = '', prints] = /^papers\/([\w-]+)(\/print)?$/.exec(address) ?? [];
    const offer = this.#offers.get(id);
    if (!offer) return null;
    return {
      type: 'text/html; charset=utf-8',
      body: documentOf(offer.draw()) + (prints ? `<script>${PRINT_SCRIPT}</script>` : ''),
      headers: { 'content-security-policy': POLICY },
    };
  }

  withdrawAll(): void {
    this.#offers.clear();
  }
}

const OF_APP = new WeakMap<App, Papers>();

export function papersOf(app: App): Papers {
  const papers = OF_APP.get(app) ?? new Papers();
  OF_APP.set(app, papers);
  return papers;
}

/**
 * For a handler to return to the screen's preview. `draw` runs again for every copy, and
 * `onIssued` after each that may have left the console, so a later copy can be marked a reprint.
 */
export function offerPaper(app: App, draw: Offer['draw'], onIssued?: Offer['onIssued']): Offered {
  return papersOf(app).offer({ draw, onIssued });
}
