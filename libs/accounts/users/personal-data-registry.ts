import { Injectable } from '@nestjs/common';
import type { Executor, Transaction } from '#libs/platform/database';
import type { User } from './user.entity.js';

/**
 * Every part's key in the export, in the order in which parts are erased. One transaction erases them all, so this is
 * also a lock order, and it must not follow the order in which Nest happens to start modules. Put a new part before
 * the parts that its rows refer to: requests lock a refund, an upload or a playlist before a track.
 */
const ERASE_ORDER = [
  'webhook_endpoints',
  'blocks',
  'follows',
  'playlists',
  'comments',
  'likes',
  'listening_history',
  'activity',
  'sign_in',
  'splits',
  'adjustments',
  'sales',
  'refund_reasons',
  'refund_requests',
  'documents',
  'purchases',
  'billing',
  'discounts',
  'resumable_uploads',
  'products',
  'releases',
  'share_links',
  'attachments',
  'tracks',
  'collaborations',
  'contributed_versions',
  'pictures',
  'abuse_reports',
  'notifications',
] as const;

/** What one module stores about a user. */
export interface PersonalDataPart {
  name: (typeof ERASE_ORDER)[number];
  /** Returns JSON for the user to keep, with no secrets. All parts read one snapshot. */
  export(executor: Executor, userId: string): Promise<unknown>;
  /**
   * Runs in the transaction that deletes the account. Throw a 409 `deletion_blocked` Problem to refuse the deletion.
   * A later part may still do so, so change nothing outside `tx`: leave files and provider calls to a job.
   */
  erase(tx: Transaction, userId: string): Promise<void>;
  /** Runs when the operator takes over an account as an admin, to revoke what its previous owner could still use. */
  handOver?(tx: Transaction, user: User): Promise<void>;
}

/** Runs account export and deletion across modules. Each module registers its part in `onModuleInit`. */
@Injectable()
export class PersonalDataRegistry {
  private readonly parts: PersonalDataPart[] = [];

  register(part: PersonalDataPart): void {
    if (this.parts.some(({ name }) => name === part.name)) throw new Error(`${part.name} is registered twice`);
    this.parts.push(part);
    this.parts.sort((a, b) => ERASE_ORDER.indexOf(a.name) - ERASE_ORDER.indexOf(b.name));
  }

  async export(executor: Executor, userId: string): Promise<Record<string, unknown>> {
    const data: Record<string, unknown> = {};
    for (const part of this.parts.toReversed()) data[part.name] = await part.export(executor, userId);
    return data;
  }

  async erase(tx: Transaction, userId: string): Promise<void> {
    for (const part of this.parts) await part.erase(tx, userId);
  }

  async handOver(tx: Transaction, user: User): Promise<void> {
    for (const part of this.parts) await part.handOver?.(tx, user);
  }
}
