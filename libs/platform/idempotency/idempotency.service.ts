import { createHash, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { JobQueue } from '#libs/platform/jobs';
import type { StoredResponse } from './idempotency-key.entity.js';
import { IdempotencyKeysRepository, type KeyId } from './idempotency-keys.repository.js';

export interface IdempotentRequest extends Omit<KeyId, 'key'> {
  key: string | undefined;
  /** The values that identify the request, in a fixed order. A retry must send the same ones. */
  input: unknown[];
}

/** Work that commits a row and then calls a provider. */
export interface IdempotentSteps<Opened, Result> {
  /** Creates the row with this id. An error here rolls everything back, so the key stays unused. */
  open(tx: Transaction, id: string): Promise<Opened>;
  finish(opened: Opened): Promise<Result>;
  /** Runs in place of `finish` on a retry, when the first request crashed or failed after `open`. */
  resume(id: string): Promise<Result>;
}

/** A definite provider error is stored and replayed. After any other error a retry resumes the work. */
const isFinal = (error: unknown): error is Problem => error instanceof Problem && error.status === 502;

function replay<Result>(stored: StoredResponse): Result {
  if ('problem' in stored) throw new Problem(stored.problem.status, stored.problem.code, stored.problem.detail);
  return stored.body as Result;
}

@Injectable()
export class IdempotencyService implements OnModuleInit {
  private readonly holdTime: number;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly keys: IdempotencyKeysRepository,
    private readonly jobs: JobQueue,
  ) {
    this.holdTime = Math.min(settings.HYPERSWITCH_TIMEOUT + 1000, settings.HANDLER_TIMEOUT / 2);
  }

  onModuleInit(): void {
    this.jobs.schedule('delete-old-idempotency-keys', '17 * * * *', async () => {
      while ((await this.keys.deleteExpired()) > 0);
    });
  }

  async run<Opened, Result>(request: IdempotentRequest, steps: IdempotentSteps<Opened, Result>): Promise<Result> {
    const { userId, operation, key, input } = request;
    const id = randomUUID();
    if (key === undefined) return steps.finish(await this.database.transaction((tx) => steps.open(tx, id)));
    const keyId = { userId, operation, key };
    const fingerprint = createHash('sha256').update(JSON.stringify(input)).digest('base64url');
    const first = await this.database.transaction(async (tx) =>
      (await this.keys.claim(tx, keyId, fingerprint, id, this.holdTime))
        ? { opened: await steps.open(tx, id) }
        : undefined,
    );
    if (first) return this.storeAndReturn(keyId, steps.finish(first.opened));
    return this.awaitFirstResponse(keyId, fingerprint, (resourceId) => steps.resume(resourceId));
  }

  /** Deletes a user's keys, whose stored responses hold client secrets. */
  forget(tx: Transaction, userId: string): Promise<void> {
    return this.keys.deleteByUser(tx, userId);
  }

  private async awaitFirstResponse<Result>(
    keyId: KeyId,
    fingerprint: string,
    resume: (id: string) => Promise<Result>,
  ): Promise<Result> {
    const deadline = Date.now() + this.settings.HANDLER_TIMEOUT * 0.8;
    for (let pause = 20; Date.now() < deadline; pause = Math.min(pause * 2, 500)) {
      const state = await this.keys.findState(keyId);
      if (!state) break;
      if (state.fingerprint !== fingerprint) {
        const detail = 'This Idempotency-Key was first sent with another request. Use a new key for a new request.';
        throw new Problem(422, 'idempotency_key_reused', detail);
      }
      if (state.response) return replay(state.response);
      if (!state.isHeld && (await this.keys.takeOver(keyId, this.holdTime))) {
        return this.storeAndReturn(keyId, resume(state.resourceId));
      }
      await sleep(pause);
    }
    const detail = 'The first request with this Idempotency-Key has not finished. Repeat it in a moment.';
    throw new Problem(409, 'idempotency_key_in_use', detail);
  }

  private async storeAndReturn<Result>(keyId: KeyId, work: Promise<Result>): Promise<Result> {
    let response: StoredResponse;
    try {
      response = { body: await work };
    } catch (error) {
      if (!isFinal(error)) {
        // If this fails too, the hold expires by itself.
        await this.keys.release(keyId).catch(() => undefined);
        throw error;
      }
      response = { problem: { status: error.status, code: error.code, detail: error.detail } };
    }
    return replay(await this.keys.storeResponse(keyId, response));
  }
}
