import { stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { TagCoversService } from '#libs/catalog/covers';
import { type Transcoded, Transcoder } from '#libs/catalog/media';
import type { DerivedFiles, TrackVersion } from '#libs/catalog/tracks';
import { Storage } from '#libs/platform/storage';

interface LocalFile {
  name: keyof DerivedFiles;
  path: string;
  contentType: string;
}

export interface Rendered extends Pick<Transcoded, 'facts' | 'loudnessLufs'> {
  files: LocalFile[];
}

/** Creates the files derived from an original: the rendition, preview, waveform and cover. */
@Injectable()
export class RenditionService {
  constructor(
    private readonly storage: Storage,
    private readonly transcoder: Transcoder,
    private readonly tagCovers: TagCoversService,
  ) {}

  async render(version: TrackVersion, folder: string, signal: AbortSignal): Promise<Rendered> {
    const { storageKey, contentType, channels } = version;
    const path = await this.storage.localPath(storageKey, join(folder, basename(storageKey)));
    const transcoded = await this.transcoder.transcode({ path, contentType, channels }, folder, signal);
    const { facts, loudnessLufs, peaks } = transcoded;
    const waveformPath = join(folder, 'waveform.json');
    const waveform = { peaks, duration_seconds: facts.durationSeconds, loudness_lufs: loudnessLufs };
    await writeFile(waveformPath, JSON.stringify({ waveform }));
    const files: LocalFile[] = [
      { name: 'rendition', path: transcoded.streamPath, contentType: 'audio/mpeg' },
      { name: 'preview', path: transcoded.previewPath, contentType: 'audio/mpeg' },
      { name: 'waveform', path: waveformPath, contentType: 'application/json' },
    ];
    await this.tagCovers.create(version, path);
    return { facts, loudnessLufs, files };
  }

  async store(files: LocalFile[], storageFolder: string): Promise<DerivedFiles> {
    const stored: DerivedFiles = {};
    for (const { name, path, contentType } of files) {
      const file = { key: `${storageFolder}/${basename(path)}`, size: (await stat(path)).size, contentType };
      await this.storage.put(file.key, path);
      stored[name] = file;
    }
    return stored;
  }
}
