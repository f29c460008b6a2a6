import { stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { TagCoversService } from '#libs/catalog/covers';
import {
  type Analysis,
  AudioAnalyser,
  HlsEncoder,
  mayClip,
  type Mix,
  type RunOptions,
  Transcoder,
} from '#libs/catalog/media';
import {
  type DerivedFiles,
  type HlsFiles,
  type Levels,
  type PreviewExcerpt,
  previewExcerpt,
  type TrackVersion,
} from '#libs/catalog/tracks';
import { Storage } from '#libs/platform/storage';

export interface LocalFile {
  name: 'rendition' | 'waveform' | 'preview' | 'previewWaveform';
  path: string;
  contentType: string;
  excerpt?: PreviewExcerpt;
}

export interface Rendered {
  facts: Analysis['facts'];
  levels: Levels;
  files: LocalFile[];
  originalPath: string;
}

async function writeWaveform(
  name: LocalFile['name'],
  folder: string,
  peaks: number[],
  seconds: number,
  levels: Levels,
): Promise<LocalFile> {
  const path = join(folder, `${name}.json`);
  const waveform = {
    peaks,
    duration_seconds: seconds,
    loudness_lufs: levels.loudnessLufs,
    true_peak_dbtp: levels.truePeakDbtp,
  };
  await writeFile(path, JSON.stringify({ waveform }));
  return { name, path, contentType: 'application/json' };
}

/** Creates the files derived from an original in a temporary `folder`, and stores them. */
@Injectable()
export class RenditionService {
  constructor(
    private readonly storage: Storage,
    private readonly analyser: AudioAnalyser,
    private readonly transcoder: Transcoder,
    private readonly tagCovers: TagCoversService,
    private readonly hlsEncoder: HlsEncoder,
  ) {}

  /** All that a track needs to be `ready`. */
  async render(version: TrackVersion, previewStart: number, folder: string, options: RunOptions): Promise<Rendered> {
    const source = { path: await this.originalOf(version, folder), contentType: version.contentType };
    const { facts, mix, ...measured } = await this.analyser.analyse(source, version.channels, folder, options);
    const excerpt = previewExcerpt(facts.durationSeconds, previewStart);
    const { stream, preview, gainDb } = await this.transcoder.transcode(mix, excerpt, folder, options);
    const levels = { ...measured, streamGainDb: gainDb };
    const files: LocalFile[] = [
      { name: 'rendition', path: stream.path, contentType: 'audio/mpeg' },
      { name: 'preview', path: preview.path, contentType: 'audio/mpeg', excerpt },
      await writeWaveform('waveform', folder, stream.peaks, facts.durationSeconds, levels),
      await writeWaveform('previewWaveform', folder, preview.peaks, excerpt.seconds, levels),
    ];
    await this.tagCovers.create(version, source.path);
    return { facts, levels, files, originalPath: source.path };
  }

  async renderPreview(
    version: TrackVersion,
    excerpt: PreviewExcerpt,
    folder: string,
    options: RunOptions,
  ): Promise<LocalFile[]> {
    const { path, peaks } = await this.transcoder.cutPreview(
      await this.mixOf(version, folder),
      excerpt,
      folder,
      options,
    );
    return [
      { name: 'preview', path, contentType: 'audio/mpeg', excerpt },
      await writeWaveform('previewWaveform', folder, peaks, excerpt.seconds, version),
    ];
  }

  async renderHls(
    version: TrackVersion,
    excerpt: PreviewExcerpt | undefined,
    folder: string,
    options: RunOptions,
  ): Promise<string[]> {
    return this.hlsEncoder.encode(await this.mixOf(version, folder), excerpt, folder, options);
  }

  async store(files: LocalFile[], storageFolder: string): Promise<DerivedFiles> {
    const stored: DerivedFiles = {};
    for (const { name, path, ...details } of files) {
      const file = { key: `${storageFolder}/${basename(path)}`, size: (await stat(path)).size, ...details };
      await this.storage.put(file.key, path);
      stored[name] = file;
    }
    return stored;
  }

  async storeHls(paths: string[], storageFolder: string): Promise<HlsFiles> {
    const sizes: HlsFiles['sizes'] = {};
    for (const path of paths) {
      sizes[basename(path)] = (await stat(path)).size;
      await this.storage.put(`${storageFolder}/${basename(path)}`, path);
    }
    return { folder: storageFolder, sizes };
  }

  private originalOf({ storageKey }: TrackVersion, folder: string): Promise<string> {
    return this.storage.localPath(storageKey, join(folder, basename(storageKey)));
  }

  /** For a version that `render` has measured. */
  private async mixOf(version: TrackVersion, folder: string): Promise<Mix> {
    const { contentType, channels, sampleRate, streamGainDb: gainDb, truePeakDbtp } = version;
    if (channels === null || sampleRate === null || gainDb === null)
      throw new Error(`Version ${version.id} has not been measured`);
    return {
      path: await this.originalOf(version, folder),
      contentType,
      channels,
      sampleRate,
      gainDb,
      mayClip: mayClip(truePeakDbtp),
    };
  }
}
