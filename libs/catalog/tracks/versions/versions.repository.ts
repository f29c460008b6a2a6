import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, Repository } from 'typeorm';
import { type Executor, raw, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { Track } from '../track.entity.js';
import type { DerivedFiles } from './derived-files.js';
import { TrackVersion } from './track-version.entity.js';

type AudioFacts = Pick<TrackVersion, 'codec' | 'durationSeconds' | 'sampleRate' | 'channels'>;

export type Levels = Pick<TrackVersion, 'loudnessLufs' | 'truePeakDbtp' | 'streamGainDb'>;

export type NewVersion = AudioFacts &
  Pick<
    TrackVersion,
    'id' | 'uploadedBy' | 'storageKey' | 'sha256' | 'sizeBytes' | 'originalFilename' | 'contentType' | 'scanStatus'
  > & { derivedFiles?: DerivedFiles };

/** Its `derivedFiles` are merged into those that the version already has. */
export type ProcessingResult = { derivedFiles?: DerivedFiles } & (
  ({ status: 'ready' } & Levels & AudioFacts) | { status: 'failed'; failureReason: string }
);

type StreamReport = Pick<TrackVersion, 'streamStatus' | 'streamManifestUrl' | 'streamError'>;

const NEWEST_FIRST = new Keyset<TrackVersion>('DESC', [
  { column: raw('v.number'), type: 'bigint', of: (version) => version.number },
]);

@Injectable()
export class VersionsRepository {
  constructor(
    @InjectRepository(TrackVersion) private readonly versions: Repository<TrackVersion>,
    @InjectRepository(Track) private readonly tracks: Repository<Track>,
  ) {}

  async find(executor: Executor, id: string): Promise<TrackVersion | undefined> {
    return (await executor.getRepository(TrackVersion).findOneBy({ id })) ?? undefined;
  }

  findByNumbers(trackId: string, numbers: number[]): Promise<TrackVersion[]> {
    return this.versions.find({ where: { trackId, number: Any(numbers) }, order: { number: 'DESC' } });
  }

  list(trackId: string, query: PageQuery): Promise<Page<TrackVersion>> {
    return NEWEST_FIRST.paginate(this.versions.createQueryBuilder('v').where({ trackId }), query);
  }

  /** Those that the user added to other people's tracks. A first version is always its owner's. */
  findContributed(executor: Executor, userId: string): Promise<TrackVersion[]> {
    return executor
      .getRepository(TrackVersion)
      .createQueryBuilder('v')
      .innerJoin(Track, 't', 't.id = v.trackId AND t.ownerId <> v.uploadedBy')
      .where({ uploadedBy: userId })
      .andWhere('v.number > 1')
      .orderBy('v.createdAt')
      .getMany();
  }

  async insert(tx: Transaction, trackId: string, number: number, version: NewVersion): Promise<void> {
    await tx.getRepository(TrackVersion).insert({ ...version, trackId, number });
  }

  /** Returns undefined, and changes nothing, if the version is already ready or fails a second time. */
  async saveResult(tx: Transaction, id: string, result: ProcessingResult): Promise<TrackVersion | undefined> {
    const versions = tx.getRepository(TrackVersion);
    const version = await versions.findOne({ where: { id }, lock: { mode: 'for_no_key_update' } });
    if (!version || version.status === 'ready' || version.status === result.status) return undefined;
    const derivedFiles = { ...version.derivedFiles, ...result.derivedFiles };
    const changes = { failureReason: null, ...result, derivedFiles };
    await versions.update(id, changes);
    return Object.assign(version, changes);
  }

  /** Has a worker check the version's derived files against the track's settings. */
  async requestRefresh(tx: Transaction, trackId: string, number: number): Promise<void> {
    await tx
      .getRepository(TrackVersion)
      .update({ trackId, number }, { refreshAt: () => 'now()', refreshAttempts: 0, refreshError: null });
  }

  /** Updates the current version unless another is named. Returns false if there is no such track or version. */
  async saveStreamReport(trackId: string, number: number | undefined, report: StreamReport): Promise<boolean> {
    const track = await this.tracks.findOneBy({ id: trackId, deletedAt: IsNull() });
    if (!track) return false;
    const { affected } = await this.versions.update({ trackId, number: number ?? track.version }, report);
    return affected === 1;
  }
}
