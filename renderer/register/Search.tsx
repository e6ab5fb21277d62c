import { useState, type ReactNode } from 'react';
import type { InputOf } from '../../preload/contract/index.ts';
import { Choice, Field, fieldsOf, Refusal } from '../kit/Form.tsx';
import { useQuery } from '../live/calls.ts';
import { Lines } from './Lines.tsx';
import { filled, useVersion } from './reading.ts';

type Wanted = InputOf<'register.search'>;

function kindInWords(kind: string): string {
  const words = kind.replaceAll('-', ' ').replace(/\b(lss|pn)\b/, (short) => short.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `trail` is every screenful so far, the one being read last. */
function Results({
  trail,
  setTrail,
}: {
  trail: Wanted[];
  setTrail: (trail: Wanted[]) => void;
}): ReactNode {
  const wanted = trail.at(-1) ?? {};
  const found = useQuery('register.search', wanted, useVersion());
  if (!found) return null;
  if (!found.ok) return <Refusal says={found.says} />;
  const { lines, next } = found.value;
  return (
    <>
      <Lines
        label="Found, newest first"
        lines={lines}
        none="Nothing in the register matches."
        order="found"
      />
      {(next || trail.length > 1) && (
        <div className="row">
          <button disabled={trail.length === 1} onClick={() => setTrail(trail.slice(0, -1))}>
            Newer
          </button>
          <button
            disabled={!next}
            onClick={() => next && setTrail([...trail, { ...wanted, before: next }])}
          >
            Older
          </button>
        </div>
      )}
    </>
  );
}

export function Search(): ReactNode {
  const kinds = useQuery('register.kinds', {}, useVersion());
  const [trail, setTrail] = useState<Wanted[]>([]);
  const options = (kinds?.ok ? kinds.value : []).map((kind) => [kind, kindInWords(kind)]);
  return (
    <div className="register-page stack">
      <form
        className="row fields"
        autoComplete="off"
        onSubmit={(event) => {
          event.preventDefault();
          setTrail([filled(fieldsOf(event.currentTarget))]);
        }}
      >
        <Field label="Train number" name="train" size={10} />
        <Field label="Private number" name="pn" size={8} />
        <Choice
          label="Kind of entry"
          name="kind"
          options={{ '': 'Any', ...Object.fromEntries(options) }}
        />
        <Field label="From" name="from" type="date" />
        <Field label="To" name="to" type="date" />
        <button className="primary">Find</button>
      </form>
      {trail.length > 0 && <Results trail={trail} setTrail={setTrail} />}
    </div>
  );
}
