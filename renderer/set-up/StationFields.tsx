import { useState, type ComponentProps, type ReactNode } from 'react';
import { SETTING_WORDS, USUAL_SECTION, USUAL_STATION } from '../../preload/contract/set-up.ts';
import {
  FAMILY,
  MOST_SECTIONS,
  type Make,
  type Section,
  type StationSettings,
} from '../../preload/contract/vocabulary.ts';
import { Check, Choice, Field } from '../kit/Form.tsx';
import { sectionPrefix } from './plan.ts';
import type { Rows } from './rows.ts';

const NAME = { required: true, maxLength: 40 };
const CODE = {
  required: true,
  maxLength: 5,
  pattern: '[A-Za-z]{1,5}',
  title: 'One to five letters',
  className: 'set-up-code',
};
const NUMBER = { type: 'number', required: true, step: 'any' };
const minutes = (seconds: number): number => Number((seconds / 60).toFixed(2));

interface SectionProps {
  row: number;
  place: number;
  section: Section | undefined;
  remove: (() => void) | null;
}

function SectionFields({ row, place, section, remove }: SectionProps): ReactNode {
  const start = { ...USUAL_SECTION, ...section };
  const [make, setMake] = useState<Make>(section?.make ?? 'podanur');
  const [direction, setDirection] = useState(section?.direction ?? (place % 2 ? 'down' : 'up'));
  // It follows the direction, so two neighbours who keep the usual answer have one between them.
  const evaluator = section?.evaluator ?? direction === 'up';
  const field = (
    name: string,
    defaultValue?: string | number,
  ): ComponentProps<'input'> & ComponentProps<'select'> => ({
    name: sectionPrefix(row) + name,
    defaultValue,
  });
  return (
    <fieldset className="set-up-grid">
      <legend>Section {place + 1}</legend>
      <input type="hidden" {...field('id', section?.id)} />
      <Field label="Neighbour" {...field('name', section?.neighbour.name)} {...NAME} />
      <Field label="Neighbour's code" {...field('code', section?.neighbour.code)} {...CODE} />
      <Choice
        label="Trains sent there are"
        {...field('direction', direction)}
        options={SETTING_WORDS.direction}
        onChange={({ target }) => setDirection(target.value as Section['direction'])}
      />
      <Choice
        label="Way of working"
        {...field('wayOfWorking', section?.wayOfWorking)}
        options={SETTING_WORDS.wayOfWorking}
      />
      <Choice
        label="Instrument"
        {...field('make', make)}
        options={SETTING_WORDS.make}
        onChange={({ target }) => setMake(target.value as Make)}
      />
      <Choice
        label="Siding"
        {...field('siding', start.siding ?? 'none')}
        options={SETTING_WORDS.siding}
      />
      <Field
        label="Passenger running time (min)"
        {...field('passenger', minutes(start.runningTimeS.passenger))}
        {...NUMBER}
        min={0.17}
        max={240}
      />
      <Field
        label="Goods running time (min)"
        {...field('goods', minutes(start.runningTimeS.goods))}
        {...NUMBER}
        min={0.17}
        max={240}
      />
      <Field
        label="Cancellation timer (s)"
        {...field('cancelTimer', start.cancelTimerS)}
        {...NUMBER}
        min={90}
        max={600}
      />
      <Field
        label="Bell: a pause from (s)"
        {...field('pause', start.bell.pauseMs / 1000)}
        {...NUMBER}
        min={0.4}
        max={2}
      />
      <Field
        label="Bell: code ends after (s)"
        {...field('end', start.bell.endMs / 1000)}
        {...NUMBER}
        min={1}
        max={5}
      />
      <div hidden={FAMILY[make] !== 'panel'}>
        <Choice
          key={String(evaluator)}
          label="Axle counter evaluator"
          {...field('evaluator', evaluator ? 'here' : 'there')}
          options={SETTING_WORDS.evaluator}
        />
      </div>
      <div className="row set-up-foot">
        <Check
          label="Controlled section"
          {...field('controlled')}
          defaultChecked={start.controlled}
        />
        {remove && (
          <button type="button" className="small" onClick={remove}>
            Remove this section
          </button>
        )}
      </div>
    </fieldset>
  );
}

interface Props {
  /** Left out for a new station. */
  settings?: StationSettings;
  sections: Rows;
}

export function StationFields({ settings, sections }: Props): ReactNode {
  const start = { ...USUAL_STATION, ...settings };
  const { rows, add, remove } = sections;
  return (
    <>
      <fieldset className="set-up-grid">
        <legend>This station</legend>
        <Field label="Station name" name="name" defaultValue={settings?.name} {...NAME} />
        <Field label="Station code" name="code" defaultValue={settings?.code} {...CODE} />
        <Field
          label="Time zone"
          name="zone"
          defaultValue={start.zone}
          list="set-up-zones"
          required
        />
        <datalist id="set-up-zones">
          {[...new Set([USUAL_STATION.zone, ...Intl.supportedValuesOf('timeZone')])].map((zone) => (
            <option key={zone}>{zone}</option>
          ))}
        </datalist>
        <Choice
          label="Signalling"
          name="signalling"
          defaultValue={start.signalling}
          options={SETTING_WORDS.signalling}
        />
        <Choice
          label="Private numbers"
          name="privateNumbers"
          defaultValue={start.privateNumbers}
          options={SETTING_WORDS.privateNumbers}
        />
      </fieldset>
      {rows.map((row, place) => (
        <SectionFields
          key={row}
          row={row}
          place={place}
          section={settings?.sections[row]}
          remove={rows.length > 1 ? () => remove(row) : null}
        />
      ))}
      <div className="row">
        <button type="button" disabled={rows.length >= MOST_SECTIONS} onClick={add}>
          Add a section
        </button>
        <p className="quiet grow">
          <b>Beside the instrument</b> is for a live station: you work the railway's instrument and
          the console records it. <b>Linked</b> makes this console and the neighbour's the two
          instruments, for training rooms and model railways.
        </p>
      </div>
    </>
  );
}
