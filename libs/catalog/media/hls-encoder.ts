import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { ClipGuard } from './clip-guard.js';
import { encoderInput, type Excerpt, inputArguments, type Mix } from './ffmpeg-arguments.js';
import { Ffmpeg, type RunOptions } from './ffmpeg.js';
import { FORMATS } from './formats.js';

/** In kbit/s. A player starts with the first. */
const BIT_RATES = [160, 96];
const SEGMENT_SECONDS = 6;

/** HLS wants the bit rate of the densest segment. A short last one is mostly overhead, so it counts as a whole one. */
function peakBandwidth(playlist: string, kilobits: number): number {
  const segments = [...playlist.matchAll(/#EXTINF:([\d.]+),\s+#EXT-X-BYTERANGE:(\d+)/g)];
  return segments.reduce(
    (peak, [, seconds, bytes]) =>
      Math.max(peak, Math.ceil((Number(bytes) * 8) / Math.max(Number(seconds), SEGMENT_SECONDS))),
    kilobits * 1000,
  );
}

/** AAC in fragmented MP4: one file and one playlist of byte ranges for each bit rate. */
@Injectable()
export class HlsEncoder {
  constructor(
    private readonly ffmpeg: Ffmpeg,
    private readonly clipGuard: ClipGuard,
  ) {}

  /** Returns the paths of the files written into `folder`. The playlists name the others by their bare names. */
  async encode(source: Mix, excerpt: Excerpt | undefined, folder: string, options: RunOptions): Promise<string[]> {
    const variants = BIT_RATES.map((kilobits) => ({
      kilobits,
      playlist: join(folder, `${kilobits}.m3u8`),
      path: join(folder, `${kilobits}.mp4`),
      contentType: FORMATS.m4a.contentType,
    }));
    await this.clipGuard.encode(source, variants, options, (mix) => {
      const outputs = variants.flatMap(({ kilobits, playlist, path }) => [
        ...[...encoderInput(mix, excerpt), '-c:a', 'aac', '-b:a', `${kilobits}k`],
        ...['-f', 'hls', '-hls_time', String(SEGMENT_SECONDS), '-hls_playlist_type', 'vod'],
        ...['-hls_segment_type', 'fmp4', '-hls_flags', 'single_file', '-hls_segment_filename', path, playlist],
      ]);
      return this.ffmpeg.run(['-progress', 'pipe:1', ...inputArguments(mix), ...outputs], options, () => undefined);
    });
    // Written here, because older builds of ffmpeg crash when asked for a master playlist.
    const master = ['#EXTM3U', '#EXT-X-VERSION:7', '#EXT-X-INDEPENDENT-SEGMENTS'];
    for (const { kilobits, playlist } of variants) {
      // Some builds write the whole path of the media file.
      const text = (await readFile(playlist, 'utf8')).replaceAll(join(folder, '/'), '');
      await writeFile(playlist, text);
      master.push(
        `#EXT-X-STREAM-INF:BANDWIDTH=${peakBandwidth(text, kilobits)},CODECS="mp4a.40.2"`,
        `${kilobits}.m3u8`,
      );
    }
    await writeFile(join(folder, 'master.m3u8'), `${master.join('\n')}\n`);
    return [join(folder, 'master.m3u8'), ...variants.flatMap(({ playlist, path }) => [playlist, path])];
  }
}
