export const SAMPLE_RATE = 44_100;

/** The level of a note at an age in seconds. `phase` is in radians, and grows with the note's pitch. */
type Voice = (phase: number, age: number) => number;

const { sin, exp, min, tanh, PI } = Math;

/** Looks random, and is the same in every run. */
const noise = (age: number): number => ((sin(age * 571_303) * 43_758.5453) % 1) * 0.9;

const VOICES = {
  pad: (phase, age) => min(1, age * 3) * (sin(phase) + sin(phase * 1.004) + 0.3 * sin(phase * 2.002)) * 0.4,
  piano: (phase, age) => exp(-1.6 * age) * sin(phase + 1.4 * exp(-4 * age) * sin(phase)),
  pluck: (phase, age) => exp(-7 * age) * sin(phase + 2 * exp(-12 * age) * sin(phase * 2)),
  bell: (phase, age) => exp(-3 * age) * (sin(phase) + 0.3 * exp(-6 * age) * sin(phase * 4)),
  bass: (phase, age) => exp(-1.8 * age) * tanh(1.6 * sin(phase) + 0.5 * sin(phase * 2)),
  kick: (_, age) => exp(-11 * age) * sin(2 * PI * (48 * age + 3.2 * (1 - exp(-32 * age)))),
  snare: (_, age) => exp(-20 * age) * (0.7 * noise(age) + 0.4 * sin(2 * PI * 185 * age)),
  hat: (_, age) => exp(-70 * age) * (noise(age) - noise(age + 1 / SAMPLE_RATE)) * 0.5,
} satisfies Record<string, Voice>;

export type Instrument = keyof typeof VOICES;

export interface Note {
  instrument: Instrument;
  /** A MIDI note number. Drums ignore it. */
  pitch: number;
  start: number;
  seconds: number;
  level: number;
}

function render({ instrument, pitch, seconds }: Note): Float32Array {
  const radiansPerSecond = 2 * PI * 440 * 2 ** ((pitch - 69) / 12);
  return new Float32Array(Math.round(seconds * SAMPLE_RATE)).map((_, index) => {
    const age = index / SAMPLE_RATE;
    // Without these short fades each note would click.
    return min(1, age * 500, (seconds - age) * 25) * VOICES[instrument](radiansPerSecond * age, age);
  });
}

/** Plays the notes into 16-bit samples, with an echo after `echoSeconds`. */
export function mix(notes: Note[], seconds: number, echoSeconds: number): Int16Array<ArrayBuffer> {
  const sum = new Float32Array(Math.round(seconds * SAMPLE_RATE));
  const rendered = new Map<string, Float32Array>();
  for (const note of notes) {
    const name = `${note.instrument} ${note.pitch} ${note.seconds}`;
    const sound = rendered.get(name) ?? render(note);
    rendered.set(name, sound);
    const part = sum.subarray(Math.round(note.start * SAMPLE_RATE)).subarray(0, sound.length);
    for (let at = 0; at < part.length; at++) part[at] = (part[at] ?? 0) + (sound[at] ?? 0) * note.level;
  }
  const delay = Math.round(echoSeconds * SAMPLE_RATE);
  const samples = new Int16Array(sum.length);
  for (let at = 0; at < sum.length; at++) {
    const level = (sum[at] ?? 0) + (at < delay ? 0 : 0.18 * (sum[at - delay] ?? 0));
    sum[at] = level;
    samples[at] = 30_000 * tanh(1.5 * level) * min(1, (sum.length - at) / SAMPLE_RATE);
  }
  return samples;
}
