/** The limits on what people type. */
import { z } from 'zod';

/** One line of text, not empty. */
export function line(most: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'This cannot be empty')
    .max(most, `This is longer than ${most} characters`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'This must be one line of plain text');
}

export const remark = line(500);

export const trainNumber = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z0-9][A-Z0-9 /-]{0,15}$/, 'A train number is up to 16 letters and digits');

export const privateNumber = z
  .string()
  .trim()
  .regex(/^\d{1,6}$/, 'A private number is one to six digits');
