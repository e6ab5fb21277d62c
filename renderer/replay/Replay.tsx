import { useEffect, useState, type ReactNode } from 'react';
import { REPLAY_LENGTHS, type ReplayPeriod } from '../../preload/contract/replay.ts';
import { dayOf, exactTime } from '../../preload/contract/vocabulary.ts';
import { Choice, Field, Form, Refusal } from '../kit/Form.tsx';
import { send, useQuery } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { TimeField } from '../register/TimeField.tsx';
import { AsItStood } from './AsItStood.tsx';

type Length = (typeof REPLAY_LENGTHS)[number];

const LENGTHS = Object.fromEntries(
  REPLAY_LENGTHS.map((minutes) => [minutes, minutes < 60 ? `${minutes} min` : `${minutes / 60} h`]),
);
const USUAL_LENGTH: Length = 30;
const SPEEDS = { 1: '1×', 10: '10×', 60: '60×', 600: '600×' };
const PLAY_TICK_MS = 200;

interface Props {
  period: ReplayPeriod;
  zone: string;
}

function ChoosePeriod({
  period: { fromMs },
  zone,
  onChosen,
}: Props & { onChosen: (period: ReplayPeriod) => void }): ReactNode {
  return (
    <Form
      className="row fields"
      onSubmit={async ({ day = '', time = '', minutes }) => {
        const asked = { from: { day, time }, minutes: Number(minutes) as Length };
        const outcome = await send('replay.period', asked);
        if (outcome.ok) onChosen(outcome.value);
        return outcome;
      }}
    >
      <Field label="Date" name="day" type="date" required defaultValue={dayOf(fromMs, zone)} />
      <TimeField
        label="From"
        name="time"
        required
        defaultValue={exactTime(fromMs, zone).slice(0, 5)}
      />
      <Choice label="For" name="minutes" options={LENGTHS} defaultValue={USUAL_LENGTH} />
      <button>Show</button>
    </Form>
  );
}

function Slider({
  period: { fromMs, toMs, marks },
  zone,
  atMs,
  onDrag,
}: Props & { atMs: number; onDrag: (atMs: number) => void }): ReactNode {
  return (
    <div className="replay-slider grow">
      <div className="replay-marks">
        {marks.map((mark) => (
          <i
            key={mark.seq}
            data-ink={mark.ink}
            style={{ left: `${(100 * (mark.atMs - fromMs)) / (toMs - fromMs)}%` }}
          />
        ))}
      </div>
      <input
        type="range"
        aria-label="Time replayed"
        aria-valuetext={exactTime(atMs, zone)}
        max={(toMs - fromMs) / 1000}
        value={Math.floor((atMs - fromMs) / 1000)}
        onChange={({ target }) => onDrag(fromMs + target.valueAsNumber * 1000)}
      />
    </div>
  );
}

function Player({ latest, zone }: { latest: ReplayPeriod; zone: string }): ReactNode {
  const [period, setPeriod] = useState(latest);
  const [atMs, setAtMs] = useState(latest.opensAtMs);
  const [speed, setSpeed] = useState(10);
  const [played, setPlayed] = useState(false);
  const outcome = useQuery('replay.at', { atMs });
  const instant = outcome?.ok ? outcome.value : null;
  const playing = played && atMs < period.toMs;
  const settled = instant?.atMs === atMs;

  useEffect(() => {
    if (!playing || !settled) return undefined;
    const next = Math.min(period.toMs, atMs + speed * PLAY_TICK_MS);
    const timer = setTimeout(() => setAtMs(next), PLAY_TICK_MS);
    return () => clearTimeout(timer);
  }, [playing, settled, atMs, speed, period.toMs]);

  const goTo = (ms: number): void => {
    setPlayed(false);
    setAtMs(ms);
  };
  const stepButton = (name: string, ms: number | null | undefined): ReactNode => {
    const within = typeof ms === 'number' && ms >= period.fromMs && ms <= period.toMs;
    return (
      <button aria-disabled={!within} onClick={() => within && settled && goTo(ms)}>
        {name}
      </button>
    );
  };
  const playOrPause = (): void => {
    if (atMs >= period.toMs) setAtMs(period.opensAtMs);
    setPlayed(!playing);
  };

  return (
    <div className="replay">
      <div className="row fields">
        <h2 className="replay-mark grow">
          <b>Replay</b>
          <time>
            {dayOf(atMs, zone)} {exactTime(atMs, zone)}
          </time>
          <small>Not live. Read only{instant?.onDuty && `. On duty then: ${instant.onDuty}`}</small>
        </h2>
        <ChoosePeriod
          period={latest}
          zone={zone}
          onChosen={(chosen) => {
            setPeriod(chosen);
            goTo(chosen.opensAtMs);
          }}
        />
      </div>
      <div className="row">
        {stepButton('Previous entry', instant?.previousMs)}
        {stepButton('Next entry', instant?.nextMs)}
        <button className="replay-play primary" onClick={playOrPause}>
          {playing ? 'Pause' : 'Play'}
        </button>
        <select
          aria-label="Replay speed"
          value={speed}
          onChange={({ target }) => setSpeed(Number(target.value))}
        >
          {Object.entries(SPEEDS).map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </select>
        <Slider period={period} zone={zone} atMs={atMs} onDrag={goTo} />
      </div>
      {outcome?.ok === false && <Refusal says={outcome.says} />}
      {instant && <AsItStood instant={instant} />}
    </div>
  );
}

export function Replay(): ReactNode {
  const settings = useView('station')?.settings;
  const latest = useQuery('replay.period', { minutes: USUAL_LENGTH }, settings?.code);
  if (!latest || !settings) return null;
  if (!latest.ok) return <Refusal says={latest.says} />;
  return <Player key={latest.value.fromMs} latest={latest.value} zone={settings.zone} />;
}
