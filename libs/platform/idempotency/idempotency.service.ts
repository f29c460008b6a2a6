import { createHash, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { JobQueue } from '#libs/platform/jobs';
import type { StoredAnswer } from './idempotency-key.entity.js';
import { IdempotencyKeysRepository, type KeyName } from './idempotency-keys.repository.js';

export interface RepeatableRequest extends Omit<KeyName, 'key'> {
  key: string | undefined;
  /** Everything that makes the request what it is, in a fixed order. */
  input: unknown[];
}

/** Work that commits a row and then calls a provider. */
export interface TwoSteps<Opened, Answer> {
  /** Makes the row with this id. A refusal here changes nothing, so it does not use the key up. */
  open(tx: Transaction, id: string): Promise<Opened>;
  finish(opened: Opened): Promise<Answer>;
  /** In place of `finish`, after the process that opened the row has died or given up. */
  resume(id: string): Promise<Answer>;
}

/** The provider's definite refusal, which is an answer to replay. Any other failure leaves the work to a repeat. */
const isFinal = (error: unknown): error is Problem => error instanceof Problem && error.status === 502;

function replay<Answer>(stored: StoredAnswer): Answer {
  if ('problem' in stored) throw new Problem(stored.problem.status, stored.problem.code, stored.problem.detail);
  return stored.body as Answer;
}

@Injectable()
export class IdempotencyService implements OnModuleInit {
  private readonly hold: number;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly keys: IdempotencyKeysRepository,
    private readonly jobs: JobQueue,
  ) {
    this.hold = Math.min(settings.HYPERSWITCH_TIMEOUT + 1000, settings.HANDLER_TIMEOUT / 2);
  }

  onModuleInit(): void {
    this.jobs.schedule('delete-old-idempotency-keys', '17 * * * *', async () => {
      while ((await this.keys.deleteOlderThanADay()) > 0);
    });
  }

  async run<Opened, Answer>(request: RepeatableRequest, steps: TwoSteps<Opened, Answer>): Promise<Answer> {
    const { userId, operation, key, input } = request;
    const id = randomUUID();
    if (key === undefined) return steps.finish(await this.database.transaction((tx) => steps.open(tx, id)));
    const name = { userId, operation, key };
    const fingerprint = createHash('sha256').update(JSON.stringify(input)).digest('base64url');
    const first = await this.database.transaction(async (tx) =>
      (await this.keys.take(tx, name, fingerprint, id, this.hold)) ? { opened: await steps.open(tx, id) } : undefined,
    );
    if (first) return this.answerWith(name, steps.finish(first.opened));
    return this.awaitFirstAnswer(name, fingerprint, (resourceId) => steps.resume(resourceId));
  }

  /** Stored answers hold client secrets, which must not outlast their user. */
  forget(tx: Transaction, userId: string): Promise<void> {
    return this.keys.deleteOfUser(tx, userId);
  }

  private async awaitFirstAnswer<Answer>(
    name: KeyName,
    fingerprint: string,
    resume: (id: string) => Promise<Answer>,
  ): Promise<Answer> {
    const deadline = Date.now() + this.settings.HANDLER_TIMEOUT * 0.8;
    for (let pause = 20; Date.now() < deadline; pause = Math.min(pause * 2, 500)) {
      const state = await this.keys.find(name);
      if (!state) break;
      if (state.fingerprint !== fingerprint) {
        const detail = 'This Idempotency-Key was first sent with another request. Use a new key for a new request.';
        throw new Problem(422, 'idempotency_key_reused', detail);
      }
      if (state.answer) return replay(state.answer);
      if (!state.isHeld && (await this.keys.takeOver(name, this.hold))) {
        return this.answerWith(name, resume(state.resourceId));
      }
      await sleep(pause);
    }
    const detail = 'The first request with this Idempotency-Key has not finished. Repeat it in a moment.';
    throw new Problem(409, 'idempotency_key_in_use', detail);
  }

  private async answerWith<Answer>(name: KeyName, work: Promise<Answer>): Promise<Answer> {
    let answer: StoredAnswer;
    try {
      answer = { body: await work };
    } catch (error) {
      if (!isFinal(error)) {
        // If this fails too, the hold runs out by itself.
        await this.keys.release(name).catch(() => undefined);
        throw error;
      }
      answer = { problem: { status: error.status, code: error.code, detail: error.detail } };
    }
    return replay(await this.keys.store(name, answer));
  }
}
