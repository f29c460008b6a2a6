import { Injectable } from '@nestjs/common';
import { PlaybackAccessService, type PlaybackContext, PlaybackService } from '#libs/catalog/playback';
import { HeldFilesService } from '#libs/marketplace/orders';
import { Problem } from '#libs/platform/http';
import { LibraryRepository } from '../library/library.repository.js';
import { SubsonicError } from '../protocol/subsonic-error.js';
import type { SubsonicExchange } from './subsonic-exchange.js';

const MAX_SCROBBLES = 200;

function contextOf({ caller, request, response }: SubsonicExchange, trackId: string): PlaybackContext {
  return { trackId, caller, query: {}, request, response };
}

@Injectable()
export class SongFilesService {
  constructor(
    private readonly library: LibraryRepository,
    private readonly access: PlaybackAccessService,
    private readonly playback: PlaybackService,
    private readonly heldFiles: HeldFilesService,
  ) {}

  async stream(exchange: SubsonicExchange): Promise<void> {
    const context = contextOf(exchange, exchange.parameters.uuid('id', 'song'));
    if (exchange.parameters.optional('format') === 'raw' && (await this.sendBestFile(exchange, context))) return;
    const access = await this.access.findProcessed(context);
    // An app would keep the preview as if it were the song.
    if (access.hears !== 'full') throw new SubsonicError('forbidden', 'Buy this song to play it in an app.');
    await this.playback.sendStream(context, access, false);
  }

  async download(exchange: SubsonicExchange): Promise<void> {
    const context = contextOf(exchange, exchange.parameters.uuid('id', 'song'));
    // The catalogue says why there is none.
    if (!(await this.sendBestFile(exchange, context))) await this.playback.download(context);
  }

  /** An app sends what it played while offline in one request. A song that has gone since does not stop the others. */
  async scrobble(exchange: SubsonicExchange): Promise<void> {
    const { parameters } = exchange;
    parameters.required('id');
    const ids = parameters.uuids('id', 'song');
    if (ids.length > MAX_SCROBBLES)
      throw new SubsonicError('generic', `Scrobble at most ${MAX_SCROBBLES} songs at once.`);
    if (parameters.boolean('submission') === false) return;
    const refusals: Problem[] = [];
    for (const id of ids) {
      await this.playback.reportPlay(contextOf(exchange, id)).catch((error: unknown) => {
        if (!(error instanceof Problem) || error.status >= 500) throw error;
        refusals.push(error);
      });
    }
    if (refusals[0] && refusals.length === ids.length) throw refusals[0];
  }

  /** Returns false if the caller may download no file of the song. */
  private async sendBestFile(
    { caller, request, response }: SubsonicExchange,
    context: PlaybackContext,
  ): Promise<boolean> {
    const [song] = await this.library.findSongsById(caller, [context.trackId]);
    if (!song?.download) return false;
    if (song.download === 'original') await this.playback.download(context);
    else await this.heldFiles.send(caller.id, song.id, song.download, request, response);
    return true;
  }
}
