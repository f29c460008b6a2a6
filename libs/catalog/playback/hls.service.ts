import { Injectable } from '@nestjs/common';
import { filePin, matchesPin } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { FileSender } from './file-sender.js';
import { linkExpired, PlaybackAccessService, type PlaybackContext } from './playback-access.service.js';
import type { PinnedFileQuery } from './playback-query.dto.js';

const FILE_NAMES = /\b\d+\.(?:m3u8|mp4)(?="|\r?$)/gm;

/** A player drops the query when it follows a relative URI, so each one gets the credentials again. */
function withQuery(playlist: string, { grant, share, version, file }: PinnedFileQuery): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries({ grant, share, version, file })) {
    if (value !== undefined) query.set(name, String(value));
  }
  return playlist.replace(FILE_NAMES, (name) => `${name}?${query.toString()}`);
}

@Injectable()
export class HlsService {
  constructor(
    private readonly settings: Settings,
    private readonly access: PlaybackAccessService,
    private readonly sender: FileSender,
  ) {}

  async send(context: PlaybackContext, name: string): Promise<void> {
    const { request, response, query } = context;
    const { version, hears } = await this.access.find(context);
    const hls = version.derivedFiles[hears === 'full' ? 'hls' : 'previewHls'];
    const pin = filePin(version.number, hears, hls);
    if (!matchesPin(query.file, pin)) throw linkExpired();
    const size = hls && Object.hasOwn(hls.sizes, name) ? hls.sizes[name] : undefined;
    if (!hls || size === undefined || !this.settings.HLS_ENABLE) {
      throw new Problem(404, 'not_found', "There is no such HLS file. Use the track's hls_url, once it has one.");
    }
    const file = { key: `${hls.folder}/${name}`, size };
    if (!name.endsWith('.m3u8')) {
      return this.sender.send(request, response, { ...file, contentType: 'audio/mp4', tag: `${pin}-${name}` });
    }
    const playlist = withQuery(await this.sender.readText(file), { ...query, file: pin });
    response
      .setHeader('Content-Type', 'application/vnd.apple.mpegurl')
      .setHeader('Cache-Control', 'private, no-cache')
      .end(playlist);
  }
}
