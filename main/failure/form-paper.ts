/** One form as a printed page, filled from its entry and its train's row. */
import { html, type Html } from '../printing/html.ts';
import { originOf, type Paper } from '../printing/paper.ts';
import { FORM_NAMES, type Issued } from '../procedures/paper/forms.ts';
import { correctionIn } from '../register/corrections.ts';
import type { RegisterEntry } from '../register/entry.ts';
import { dayOf, printedTime } from '../register/time.ts';
import { everySection } from '../station/settings.ts';
import type { Station } from '../station/station.ts';
import { LAYOUTS, type Filling } from './form-fields.ts';
import { factIn, issuedIn, nameOf, timesPrinted } from './issued.ts';

const CSS = `
.form { display: grid; gap: 5mm; padding: 7mm; border: 0.7mm solid; font-size: 12pt; }
.blue { color: #123a8f; } .form.red { font-weight: 400; font-style: normal; }
.form header { display: flex; justify-content: space-between; align-items: start; gap: 8mm; }
.form h1 { font-size: 18pt; line-height: 1.2; }
.form .number { font-size: 16pt; font-weight: 700; text-align: right; white-space: nowrap; }
.form .ruled th, .form .ruled td { padding: 2.2mm 2.5mm; border-color: currentColor; vertical-align: top; }
.form .ruled th { width: 38%; font-weight: 400; } .form .ruled td { font-weight: 700; }
.form .authority { font-size: 15pt; font-weight: 700; overflow-wrap: anywhere; }
.form ul { margin: 0; padding-left: 6mm; }
.form .stamp { padding: 2mm; border: 0.9mm solid; font-size: 14pt; font-weight: 800; text-align: center; }
.form .signatures { display: flex; gap: 4mm; }
.form .signatures p { flex: 1; height: 34mm; padding: 2mm; border: 0.2mm solid; font-size: 9.5pt; overflow-wrap: anywhere; }`;

/** T/A and T/B are the station's own record, so they follow the register. A ticket stays as issued. */
function asCorrected(issued: Issued, row: RegisterEntry[]): Issued {
  if (issued.form !== 'T/A 1425' && issued.form !== 'T/B 1425') return issued;
  return row
    .filter(({ kind }) => kind === 'correction')
    .map(correctionIn)
    .reduce(
      (all, change) =>
        change.field === 'train' || change.field === 'pn'
          ? { ...all, [change.field]: change.value }
          : all,
      issued,
    );
}

function fillingOf(
  station: Station,
  entry: RegisterEntry,
  there: string,
): Filling & { used: boolean } {
  const { register, settings } = station;
  const row = entry.section && entry.row ? register.row(entry.section, entry.row) : [];
  const facts = row
    .filter(({ kind }) => ['ticket', 'confirmed', 'telephone'].includes(kind))
    .map(factIn);
  const cancelled = row.find(({ kind }) => kind === 'cancelled' || kind === 'ticket-recovered');
  const reasons = facts.flatMap((fact) =>
    fact.kind === 'telephone' && fact.words.what === 'pn' ? fact.words.reason : [],
  );
  const gates = facts.flatMap((fact) => {
    if (fact.kind === 'ticket') return fact.particulars.gates ?? [];
    return fact.kind === 'confirmed' && fact.what === 'gates' ? fact.text : [];
  });
  return {
    issued: asCorrected(issuedIn(entry), row),
    here: settings.name,
    there,
    sm: entry.by,
    atMs: entry.atMs,
    time: (atMs) => printedTime(atMs, settings.zone),
    gates: gates[0] ?? null,
    cancelled: cancelled
      ? { atMs: cancelled.atMs, reason: reasons.at(-1) ?? 'Ticket recovered' }
      : null,
    used: entry.kind === 'ticket' && row.some(({ kind }) => kind === 'train-entered'),
  };
}

export function formPaper(station: Station, entry: RegisterEntry): Paper {
  const { register, settings } = station;
  const section = everySection(register).find(({ id }) => id === entry.section);
  const filling = fillingOf(station, entry, section?.neighbour.name ?? '');
  const { issued } = filling;
  const {
    ink,
    authority,
    fields,
    cautions,
    signedBy,
    copies = [''],
  } = LAYOUTS[issued.form](filling);
  const stamps = [
    timesPrinted(register, entry) > 0 && 'REPRINT',
    filling.cancelled && 'CANCELLED',
    filling.used && 'USED: THE TRAIN HAS LEFT',
    section?.wayOfWorking === 'practice' && 'PRACTICE: NOT AN AUTHORITY',
  ].filter(Boolean);
  const heading = [
    ['Station', `${settings.name} (${settings.code})`],
    ['Date and time', `${dayOf(entry.atMs, settings.zone)} ${filling.time(entry.atMs)}`],
  ] as const;
  // prettier-ignore
  const page = (copy: string): Html => html`<article class="form ${ink}">
<header><div><h1>${FORM_NAMES[issued.form]}</h1><p>${copy}</p></div> <p class="number">${issued.form}<br> No. ${issued.serial}</p></header>
${stamps.length > 0 && html`<p class="stamp">${stamps.join(' · ')}</p>`}
${authority && html`<p class="authority">${authority}</p>`}
<table class="ruled">${[...heading, ...fields].map(([label, value]) => html`<tr><th scope="row">${label}</th> <td>${value}</td></tr>`)}</table>
${cautions && html`<ul>${cautions.map((caution) => html`<li>${caution}</li>`)}</ul>`}
<div class="signatures"><p><b>Station Master</b> ${entry.by}<br> Signature, stamp, date and time</p>
${signedBy.map((post) => html`<p><b>${post}</b><br> Signature, date and time</p>`)}</div></article>`;
  return {
    title: nameOf(issued),
    orientation: 'portrait',
    origin: originOf(settings, section),
    css: CSS,
    pages: copies.map(page),
  };
}
