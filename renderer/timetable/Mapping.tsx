/** Telling the importer, by hand, what it could not see for itself. */
import type { ReactNode } from 'react';
import { FIELD_NAMES, FIELDS } from '../../preload/contract/timetable.ts';
import type { ImportAsked, Layout, Place, Preview } from '../../preload/contract/timetable.ts';
import { Check, Choice, Field } from '../kit/Form.tsx';
import { useSectionNames } from './CallTable.tsx';

type Options = ImportAsked['options'];

interface Props {
  options: Options;
  onChange: (changes: Options) => void;
}

const ENCODINGS = {
  '': 'Automatic',
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  gbk: 'Chinese',
  cp932: 'Japanese',
  cp949: 'Korean',
};

/** Each change has the file read again, so typing counts only once it is finished. */
function Typed({
  label,
  value,
  onDone,
}: {
  label: string;
  value: string;
  onDone: (text: string) => void;
}): ReactNode {
  return (
    <Field
      key={value}
      label={label}
      defaultValue={value}
      maxLength={60}
      onBlur={({ target }) => target.value !== value && onDone(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && onDone(currentTarget.value)}
    />
  );
}

export function Source({ preview, options, onChange }: Props & { preview: Preview }): ReactNode {
  const { kind, layout, outOfDate } = preview;
  return (
    <div className="timetable-choices">
      {(kind === 'gtfs' || layout?.columns.station !== undefined) && (
        <Typed
          label="Station in the file"
          value={options.station ?? ''}
          onDone={(station) => onChange({ station })}
        />
      )}
      {layout && layout.sheets.length > 1 && (
        <Choice
          label="Sheet"
          options={Object.fromEntries(layout.sheets.map((name) => [name, name]))}
          value={layout.sheet}
          onChange={({ target }) =>
            onChange({ sheet: target.value, headerLine: undefined, columns: {} })
          }
        />
      )}
      {(outOfDate ?? options.anyDate) && (
        <Check
          label="Ignore its dates"
          checked={!!options.anyDate}
          onChange={({ target }) => onChange({ anyDate: target.checked })}
        />
      )}
    </div>
  );
}

export function Columns({
  layout,
  isText,
  options,
  onChange,
}: Props & { layout: Layout; isText: boolean }): ReactNode {
  const headings = layout.headings.map((heading, column) => [
    `${column + 1}`,
    `${column + 1}: ${heading.slice(0, 30) || 'no heading'}`,
  ]);
  return (
    <div className="timetable-choices">
      <Typed
        label="Header line (0 for none)"
        value={String(layout.headerLine)}
        onDone={(text) =>
          onChange({ headerLine: /^\d{1,7}$/.test(text) ? Number(text) : undefined })
        }
      />
      {isText && (
        <Choice
          label="Encoding"
          options={ENCODINGS}
          value={options.encoding ?? ''}
          onChange={({ target }) => onChange({ encoding: target.value || undefined })}
        />
      )}
      {FIELDS.map((field) => (
        <Choice
          key={field}
          label={FIELD_NAMES[field]}
          options={{ 0: 'None', ...Object.fromEntries(headings) }}
          value={(layout.columns[field] ?? -1) + 1}
          onChange={({ target: { value } }) =>
            onChange({ columns: { ...options.columns, [field]: value === '0' ? '' : value } })
          }
        />
      ))}
    </div>
  );
}

export function Places({
  places,
  onSection,
}: {
  places: Place[];
  onSection: (place: string, section: string) => void;
}): ReactNode {
  const names = useSectionNames();
  if (places.length === 0) return null;
  return (
    <fieldset>
      <legend>The section that leads to each place</legend>
      <div className="timetable-choices">
        {places.map(({ place, section, how }) => (
          <Choice
            key={place}
            label={how === 'guessed' ? `${place} (a guess)` : place}
            options={names}
            value={section ?? ''}
            onChange={({ target }) => onSection(place, target.value)}
          />
        ))}
      </div>
    </fieldset>
  );
}
