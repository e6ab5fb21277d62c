import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeInput, encodeOutput, OUTPUTS, PANEL_CONTACTS } from '../../native/protocol.ts';
import { CONTACT_BITS, INPUT_VECTORS, OUTPUT_BITS, OUTPUT_VECTORS } from '../usb/vectors.ts';
import { inputReport, outputReport } from './devices.ts';

const SEEDED = { seed: 7, numRuns: 500 };
const word = fc.nat(0xffff);
const inputs = fc.subarray(CONTACT_BITS).chain((fitted) =>
  fc.record({
    session: word,
    seq: word,
    timeMs: fc.nat(0xffffffff),
    fitted: fc.constant(fitted),
    closed: fc.subarray(fitted),
  }),
);

test('no bit has moved', () => {
  expect(PANEL_CONTACTS).toEqual(CONTACT_BITS);
  expect(OUTPUTS).toEqual(OUTPUT_BITS);
});

test('the codec agrees with the vectors that the firmware is held to', () => {
  for (const { hex, report } of INPUT_VECTORS) {
    expect(decodeInput(Buffer.from(hex, 'hex'))).toEqual(report);
  }
  for (const { hex, report } of OUTPUT_VECTORS) {
    expect(Buffer.from(encodeOutput(report)).toString('hex')).toBe(hex);
  }
});

test('any input report is read back, whatever pads it', () => {
  const property = fc.property(inputs, fc.uint8Array({ maxLength: 45 }), (report, padding) => {
    expect(decodeInput(Buffer.concat([inputReport(report), padding]))).toEqual(report);
  });
  fc.assert(property, SEEDED);
});

test('any output report is read back', () => {
  const some = fc.subarray(OUTPUT_BITS);
  const outputs = fc.record({ session: word, on: some, flashing: some, strokes: fc.nat(255) });
  const property = fc.property(outputs, (report) => {
    expect(outputReport(encodeOutput(report))).toEqual(report);
  });
  fc.assert(property, SEEDED);
});

test('a report that is cut short, or has any one byte wrong, is never read', () => {
  const property = fc.property(inputs, fc.nat(18), fc.nat(254), (report, at, wrong) => {
    const bytes = inputReport(report);
    expect(decodeInput(bytes.subarray(0, at))).toBe('short');
    bytes[at]! ^= wrong + 1;
    expect(decodeInput(bytes)).toBe(at === 1 ? 'other-version' : 'garbled');
  });
  fc.assert(property, SEEDED);
});

test('a contact that is not fitted is never closed', () => {
  const bytes = inputReport({ session: 1, seq: 0, timeMs: 0, fitted: ['bell'], closed: ['tgt'] });
  expect(decodeInput(bytes)).toMatchObject({ fitted: ['bell'], closed: [] });
});
