import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { Database, type Executor } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { manages } from '../access/rights.js';
import { TrackOwnerLookup } from '../access/track-owner-lookup.js';
import type { Track } from '../track.entity.js';
import { TrackCollaboratorsRepository } from './track-collaborators.repository.js';

/** Who may work on a track's audio: its owner, its editors and admins. */
@Injectable()
export class TrackEditorLookup implements OwnerLookup {
  readonly subject = 'track';

  constructor(
    private readonly database: Database,
    private readonly owners: TrackOwnerLookup,
    private readonly collaborators: TrackCollaboratorsRepository,
  ) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const ownerId = await this.owners.ownerOf(id, caller);
    return ownerId !== undefined && (await this.mayEdit(this.database, { id, ownerId }, caller)) ? caller.id : ownerId;
  }

  /** A removal takes the track's lock, so the answer holds to the end of a transaction that has locked the track. */
  async assertMayEdit(executor: Executor, track: Pick<Track, 'id' | 'ownerId'>, caller: Caller): Promise<void> {
    if (!(await this.mayEdit(executor, track, caller))) {
      throw Problem.forbidden("Only the track's owner, its editors or an admin may do this.");
    }
  }

  /** Throws a 404 if the caller cannot see the track, and a 403 if they only can. */
  async requireEditable(id: string, caller: Caller): Promise<void> {
    await this.assertMayEdit(this.database, { id, ownerId: await this.owners.requireVisible(id, caller) }, caller);
  }

  private async mayEdit(executor: Executor, track: Pick<Track, 'id' | 'ownerId'>, caller: Caller): Promise<boolean> {
    return manages(caller, track.ownerId) || this.collaborators.isEditor(executor, track.id, caller.id);
  }
}
