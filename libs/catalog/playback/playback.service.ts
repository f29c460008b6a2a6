import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import {
  type DerivedFiles,
  filePin,
  folderOf,
  matchesPin,
  renderingOf,
  type StoredFile,
  type VersionAccess,
} from '#libs/catalog/tracks';
import { Problem } from '#libs/platform/http';
import { DownloadService } from './download.service.js';
import { FileSender } from './file-sender.js';
import { shortenOldPreview, shortenWaveform } from './old-previews.js';
import { PlayCounter } from './play-counter.js';
import { linkExpired, PlaybackAccessService, type PlaybackContext } from './playback-access.service.js';
import type { WaveformView } from './waveform-view.dto.js';

function required(file: StoredFile | undefined, name: keyof DerivedFiles): StoredFile {
  if (!file) throw new Problem(404, 'not_found', `This track's file has no ${name}.`);
  return file;
}

/** A listener who began before the track was rendered again finishes on the same bytes. */
function chooseMp3({ version, hears }: VersionAccess, pin: string | undefined): StoredFile {
  const { rendition, preview, waveform, replacedRendition: replaced } = version.derivedFiles;
  const candidates =
    hears === 'preview'
      ? [shortenOldPreview(required(preview, 'preview'), version)]
      : [required(rendition, 'rendition'), ...(replaced && replaced.keptUntil > Date.now() ? [replaced] : [])];
  const file = candidates.find((candidate) => matchesPin(pin, filePin(version.number, hears, candidate)));
  if (!file) throw linkExpired();
  // A link made during processing names no rendering. It stands for the first preview, which lies beside the waveform.
  if (pin === filePin(version.number, 'preview') && waveform && folderOf(file) !== folderOf(waveform))
    throw linkExpired();
  return file;
}

/** `<audio>` and `<video>` follow a redirect, which another client written for release 1.0.0 may not. */
function isMediaElement(request: Request): boolean {
  return ['audio', 'video'].includes(request.get('Sec-Fetch-Dest') ?? '');
}

function redirectToPin({ request, response }: PlaybackContext, pin: string): void {
  const query = new URLSearchParams(/\?(.*)/.exec(request.originalUrl)?.[1]);
  query.set('file', pin);
  response
    .status(307)
    .set({ Location: `?${query.toString()}`, 'Cache-Control': 'no-store' })
    .end();
}

const tagged = (file: StoredFile, name: string): StoredFile & { tag: string } => ({
  ...file,
  tag: `${renderingOf(file)}-${name}-${file.size}`,
});

@Injectable()
export class PlaybackService {
  constructor(
    private readonly access: PlaybackAccessService,
    private readonly sender: FileSender,
    private readonly downloads: DownloadService,
    private readonly playCounter: PlayCounter,
  ) {}

  async download(context: PlaybackContext): Promise<void> {
    const access = await this.access.findForDownload(context);
    const { version, mayDownload } = access;
    if (!mayDownload)
      throw Problem.forbidden(
        "This track's original is not downloadable. Buy a product that includes it, or ask its owner for a link.",
      );
    if (!matchesPin(context.query.file, filePin(version.number, 'original'))) throw linkExpired();
    await this.downloads.sendVersion(context.request, context.response, access);
  }

  async stream(context: PlaybackContext, countsPlay = true): Promise<void> {
    const access = await this.access.findProcessed(context);
    if (context.query.file === undefined && isMediaElement(context.request)) {
      redirectToPin(context, filePin(access.version.number, access.hears, chooseMp3(access, undefined)));
      return;
    }
    await this.sendStream(context, access, countsPlay);
  }

  async sendStream(
    { request, response, query }: PlaybackContext,
    access: VersionAccess,
    countsPlay: boolean,
  ): Promise<void> {
    const file = chooseMp3(access, query.file);
    const count = countsPlay
      ? this.playCounter.callbackFor('countPlay', access.version, request, access.userId)
      : undefined;
    await this.sender.send(request, response, tagged(file, access.hears), count);
  }

  async reportPlay(context: PlaybackContext): Promise<void> {
    const { version, userId } = await this.access.findProcessed(context);
    await this.playCounter.count('countPlay', version, context.request, userId);
  }

  async waveform(context: PlaybackContext): Promise<void> {
    const { request, response } = context;
    const { version, hears } = await this.access.findProcessed(context);
    const whole = required(version.derivedFiles.waveform, 'waveform');
    const file = hears === 'full' ? whole : version.derivedFiles.previewWaveform;
    if (file) return this.sender.send(request, response, tagged(file, `${hears}-waveform`));
    const { waveform } = JSON.parse(await this.sender.readText(whole)) as { waveform: WaveformView };
    response.setHeader('Cache-Control', 'private, no-cache').json({ waveform: shortenWaveform(waveform) });
  }
}
