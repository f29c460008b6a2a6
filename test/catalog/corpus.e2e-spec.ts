import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { Veza } from '../harness/veza.js';
import { FFMPEG } from './make-audio.js';

/** An entry of the folder's expected.json. Null is not compared. */
interface Sample {
  file: string;
  codec: string;
  duration_s: number | null;
  sample_rate: number;
  channels: number;
  title: string | null;
  artist: string | null;
}

const folder = process.env.AUDIO_CORPUS_DIR;

if (folder === undefined) {
  test.skip('real audio files: set AUDIO_CORPUS_DIR to a folder with an expected.json', () => undefined);
} else {
  const samples: Sample[] = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const programs = new Set([FFMPEG, createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg').path as string]);

  describe.each([...programs])('real audio files, with %s', (program) => {
    let veza: Veza;
    let creator: Account;

    beforeAll(async () => {
      veza = await Veza.start({ FFMPEG_PATH: program });
      creator = await signUpCreator(veza);
    });
    afterAll(() => veza.stop());

    test.each(samples)('$file', async ({ file, duration_s, codec, sample_rate, channels, title, artist }) => {
      const bytes = readFileSync(join(folder, file));
      const created = await uploadTrack(creator.api, {}, { bytes, name: 'upload', type: 'application/octet-stream' });
      const named = { codec, sample_rate, ...(title && { title }), ...(artist && { artist }) };
      expect(created).toMatchObject(named);

      const track = await processed(creator.api, created.id);
      expect(track).toMatchObject({ ...named, channels, status: 'ready' });
      if (duration_s !== null) expect(Math.abs(track.duration_seconds - duration_s)).toBeLessThan(0.15);
      expect((await veza.api.get(`/tracks/${track.id}/download`)).bytes.equals(bytes)).toBe(true);
    });
  });
}
