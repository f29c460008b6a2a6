import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DeliveryFilesService } from '#libs/catalog/delivery';
import { TrackWriter } from '#libs/catalog/tracks';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { formatsAmong, type ProductFile } from './product-files.js';
import { ProductFilesRepository } from './product-files.repository.js';
import type { ProductRow } from './product-row.js';

export const FILE_UNAVAILABLE = { file_unavailable: 'A track cannot supply one of `files`.' };

/** The names, in a track's history, of what an MP3 or FLAC carries. */
const TAGGED_FIELDS = ['title', 'artist', 'album', 'genre', 'bpm', 'key', 'isrc', 'cover'];

const REMEDIES: Partial<Record<ProductFile, string>> = {
  mp3: 'The MP3 could not be made. Upload the audio again.',
  flac: 'FLAC needs lossless audio of up to 8 channels. Upload such a version, and wait until it is ready.',
  stems: 'There are no stems. Upload an attachment of that kind first.',
};

/** Keeps what products promise and what their tracks can supply in step. */
@Injectable()
export class ProductFilesService implements OnModuleInit {
  constructor(
    private readonly repository: ProductFilesRepository,
    private readonly deliveryFiles: DeliveryFilesService,
    private readonly trackWriter: TrackWriter,
  ) {}

  onModuleInit(): void {
    this.trackWriter.onChange(async (tx, track, fields) => {
      const isRetagged = fields.some((field) => TAGGED_FIELDS.includes(field));
      const isAffected = track.onSale ? isRetagged || fields.includes('version') : fields.includes('on_sale');
      if (isAffected) await this.offerFormats(tx, track.id, isRetagged);
    });
  }

  /** Call it once a product is saved, with the files that it had before. Throws if it has gained one that is missing. */
  async promise(tx: Transaction, product: ProductRow, before: ProductFile[]): Promise<void> {
    const missing = product.missingFiles.filter((file) => !before.includes(file));
    if (missing.length > 0) throw new Problem(409, 'file_unavailable', missing.map((file) => REMEDIES[file]).join(' '));
    if (formatsAmong(product.files).join() !== formatsAmong(before).join()) await this.reviewTracks(tx, product.id);
  }

  /** Call it once a product is withdrawn. */
  async retract(tx: Transaction, product: ProductRow): Promise<void> {
    if (formatsAmong(product.files).length > 0) await this.reviewTracks(tx, product.id);
  }

  private async reviewTracks(tx: Transaction, productId: string): Promise<void> {
    for (const trackId of await this.repository.findTrackIds(tx, productId)) await this.offerFormats(tx, trackId);
  }

  private async offerFormats(tx: Transaction, trackId: string, isRetagged = false): Promise<void> {
    const formats = formatsAmong(await this.repository.findOffered(tx, trackId));
    await this.deliveryFiles.offer(tx, trackId, formats, isRetagged);
  }
}
