import { wavHeader } from '../wav-header.js';
import { type Instrument, mix, type Note, SAMPLE_RATE } from './instruments.js';

/** One bar of each part in sixteenths: `x` is a hit, and a digit is that note of the chord, counted upwards. */
const STYLES = {
  House: {
    voices: { chords: 'piano', melody: 'pluck' },
    chords: '..x...x....x..x.',
    bass: '..0...0...0..2.0',
    melody: '4..2..3.5..4..2.',
    kick: 'x...x...x...x...',
    snare: '....x.......x...',
    hat: '..x...x...x...xx',
  },
  'Lo-fi': {
    voices: { chords: 'piano', melody: 'bell' },
    chords: 'x.........x.....',
    bass: '0......0..2.....',
    melody: '..4.3...2..1.2..',
    kick: 'x......x..x.....',
    snare: '....x.......x...',
    hat: 'x.x.x.x.x.x.x.x.',
  },
  Synthwave: {
    voices: { chords: 'pad', melody: 'pluck' },
    chords: 'x...............',
    bass: '0.0.0.0.0.0.0.4.',
    melody: '0.2.4.2.5.4.2.1.',
    kick: 'x.......x.x.....',
    snare: '....x.......x...',
    hat: 'x.xxx.xxx.xxx.xx',
  },
  Ambient: {
    voices: { chords: 'pad', melody: 'bell' },
    chords: 'x...............',
    bass: '0...............',
    melody: '2..4..5...3..1..',
    kick: 'x.........x.....',
    snare: '................',
    hat: '....x.......x..x',
  },
} as const;

const ROOTS = { C: 48, D: 50, E: 52, F: 53, G: 55, A: 45 };
const SCALES = { major: [0, 2, 4, 5, 7, 9, 11], minor: [0, 2, 3, 5, 7, 8, 10] };
const STEPS = 16;
const TAIL_SECONDS = 1.5;

/** What plays in a bar, by the bar's digit in the arrangement. */
const LAYERS = [
  ['chords'],
  ['chords', 'melody'],
  ['chords', 'bass', 'hat'],
  ['chords', 'bass', 'hat', 'kick', 'snare'],
  ['chords', 'bass', 'hat', 'kick', 'snare', 'melody'],
] as const;

type Part = (typeof LAYERS)[number][number];

export interface Score {
  genre: keyof typeof STYLES;
  bpm: number;
  key: `${keyof typeof ROOTS} ${keyof typeof SCALES}`;
  /** The degree of each bar's chord, from 1 to 7. It repeats. */
  chords: string;
  /** A digit for each bar, from 0 for chords alone to 4 for everything. */
  arrangement: string;
}

const barSecondsOf = ({ bpm }: Score): number => 240 / bpm;

/** When everything plays for the first time. */
export const climaxOf = (score: Score): number => Math.round(score.arrangement.indexOf('4') * barSecondsOf(score));

/** The pitch of a note of the bar's seventh chord. Notes from 4 on are an octave higher. */
function pitchOf({ key, chords }: Score, bar: number, note: number): number {
  const [root, mode] = key.split(' ') as [keyof typeof ROOTS, keyof typeof SCALES];
  const degree = Number(chords[bar % chords.length]) - 1 + 2 * (note % 4);
  return ROOTS[root] + (SCALES[mode][degree % 7] ?? 0) + 12 * (Math.floor(degree / 7) + Math.floor(note / 4));
}

function notesOf(score: Score, bar: number, part: Part): Note[] {
  const style = STYLES[score.genre];
  const stepSeconds = barSecondsOf(score) / STEPS;
  // Every other bar answers the melody with its mirror image.
  const pattern = part === 'melody' && bar % 2 ? style.melody.replace(/\d/g, (note) => `${5 - +note}`) : style[part];
  return [...pattern.matchAll(/([x\d])\.*/g)].flatMap(({ 0: held, 1: sign, index }) => {
    const start = (bar * STEPS + index) * stepSeconds;
    const note = (instrument: Instrument, pitch: number, level: number, steps = held.length): Note => ({
      instrument,
      pitch,
      start,
      seconds: steps * stepSeconds,
      level,
    });
    if (part === 'chords')
      return [0, 1, 2, 3].map((each) => note(style.voices.chords, pitchOf(score, bar, each), 0.08));
    if (part === 'melody') return note(style.voices.melody, pitchOf(score, bar, Number(sign)) + 12, 0.2, 4);
    if (part === 'bass') return note('bass', pitchOf(score, bar, Number(sign)) - 12, 0.26);
    return note(part, 0, { kick: 0.7, snare: 0.35, hat: 0.14 }[part], 3);
  });
}

/** The piece as a WAV file. */
export function compose(score: Score): Blob {
  const notes = Array.from(score.arrangement).flatMap((layer, bar) =>
    (LAYERS[Number(layer)] ?? []).flatMap((part) => notesOf(score, bar, part)),
  );
  const barSeconds = barSecondsOf(score);
  const samples = mix(notes, score.arrangement.length * barSeconds + TAIL_SECONDS, (barSeconds * 3) / STEPS);
  return new Blob([wavHeader(samples.byteLength, { sampleRate: SAMPLE_RATE, channels: 1, bits: 16 }), samples]);
}
