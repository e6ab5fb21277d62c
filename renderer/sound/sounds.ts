/** Bells, buzzers and the alarm, made from sine and square waves. */

/** Each instrument at a station has its own tone. */
const BELL_HZ = [880, 587, 1175, 698];
/** A struck bell's overtones: ratio to its note, loudness, and seconds to die away. */
const OVERTONES = [
  [1, 0.3, 0.7],
  [2.02, 0.14, 0.4],
  [2.76, 0.1, 0.25],
  [5.4, 0.05, 0.1],
] as const;
const REST_AFTER_MS = 15_000;

let context: AudioContext | undefined;
let resting: ReturnType<typeof setTimeout> | undefined;

/** An audio device that is left running costs CPU all night. */
function wake(): AudioContext {
  const audio = (context ??= new AudioContext());
  void audio.resume();
  clearTimeout(resting);
  resting = setTimeout(() => void audio.suspend(), REST_AFTER_MS);
  return audio;
}

function tone(
  type: OscillatorType,
  frequency: number,
  gain: number,
  seconds: number,
  fades: boolean,
): void {
  // A browser stays silent until it is touched, and would then play all that it had missed.
  if (!('lineclear' in window) && navigator.userActivation?.hasBeenActive === false) return;
  const audio = wake();
  const oscillator = new OscillatorNode(audio, { type, frequency });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(gain, audio.currentTime);
  if (fades) volume.gain.exponentialRampToValueAtTime(0.001, audio.currentTime + seconds);
  oscillator.connect(volume).connect(audio.destination);
  oscillator.start();
  oscillator.stop(audio.currentTime + seconds);
}

export function strikeBell(place: number): void {
  const hz = BELL_HZ[place] ?? 880;
  for (const [ratio, gain, seconds] of OVERTONES) tone('sine', hz * ratio, gain, seconds, true);
}

function repeat(everyMs: number, sound: () => void): () => void {
  sound();
  const timer = setInterval(sound, everyMs);
  return () => clearInterval(timer);
}

/** Intermittent for a train's entry, steady for its arrival. Returns the way to stop it. */
export function soundBuzzer(place: number, steady: boolean): () => void {
  const hz = (BELL_HZ[place] ?? 880) / 3;
  return repeat(steady ? 300 : 800, () => tone('square', hz, 0.04, steady ? 0.31 : 0.35, false));
}

export function soundAlarm(): () => void {
  let notes = 0;
  return repeat(450, () => tone('triangle', notes++ % 2 ? 720 : 960, 0.25, 0.4, false));
}
