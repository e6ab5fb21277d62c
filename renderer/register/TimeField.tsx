import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../kit/Form.tsx';

/** A browser's own time field follows the PC's language, and may have no 24-hour clock. */
export function TimeField(props: ComponentProps<typeof Field>): ReactNode {
  return (
    <Field size={6} placeholder="HH:MM" pattern="\d\d:\d\d" title="A time as HH:MM" {...props} />
  );
}
