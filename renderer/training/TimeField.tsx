import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../kit/Form.tsx';

/** A browser's own time field shows AM and PM in some locales, and the railway never does. */
export function TimeField(props: ComponentProps<typeof Field>): ReactNode {
  return (
    <Field
      required
      size={5}
      pattern="([01][0-9]|2[0-3]):[0-5][0-9]"
      title="A 24-hour time, such as 09:05"
      {...props}
    />
  );
}
