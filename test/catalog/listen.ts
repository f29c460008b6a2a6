import { wavHeader } from '../../apps/cli/src/demo/wav-header.js';
import { encode } from './make-audio.js';

const RATE = 48_000;
/** One for each channel, none an odd harmonic of another. The fourth is low enough for an LFE channel. */
export const PITCHES = [400, 520, 640, 70, 760, 880, 1000, 1120, 1240, 1360, 1480, 1600];

/** A float WAV with no channel mask. A loud one holds square waves, which make a codec overshoot most. */
export function chord(channels: number, peak: number, seconds = 0.5) {
  const samples = Float32Array.from({ length: RATE * seconds * channels }, (_, index) => {
    const wave = Math.sin((2 * Math.PI * PITCHES[index % channels]! * Math.floor(index / channels)) / RATE);
    return peak * (peak < 0.9 ? wave : Math.sign(wave));
  });
  const header = wavHeader(samples.byteLength, { sampleRate: RATE, channels, bits: 32 });
  header.writeUInt16LE(3, 20);
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}

/** Decodes without clipping, to tell the highest sample and how strong a pitch is. */
export async function listen(audio: Buffer) {
  const wav = await encode('-c:a pcm_f32le -f wav', audio);
  const [channels, rate] = [wav.readUInt16LE(22), wav.readUInt32LE(24)];
  const samples = new Float32Array(Uint8Array.from(wav.subarray(wav.indexOf('data') + 8)).buffer);
  const strengthOf = (pitch: number) => {
    const { cos, sin, hypot } = Math;
    const step = (2 * Math.PI * pitch) / rate;
    let [real, imaginary] = [0, 0];
    for (let index = 0; index < samples.length; index++) {
      const phase = step * ((index / channels) | 0);
      real += samples[index]! * cos(phase);
      imaginary += samples[index]! * sin(phase);
    }
    return (2 * hypot(real, imaginary)) / samples.length;
  };
  const { abs, max } = Math;
  return {
    seconds: samples.length / channels / rate,
    peak: samples.reduce((peak, sample) => max(peak, abs(sample)), 0),
    strengthOf,
  };
}
