import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { ConcurrencyLimiter } from './concurrency-limiter.js';

/** OWASP's argon2id parameters; argon2id is the library's default variant. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Matches no password, and costs as much to check as a real hash. */
const DUMMY_HASH = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$${'A'.repeat(22)}$${'A'.repeat(43)}`;

const THREAD_POOL_SIZE = Number(process.env.UV_THREADPOOL_SIZE) || 4;
const MAX_WAITING = 500;

@Injectable()
export class PasswordService {
  // Hashing shares libuv's threads with file reads, so a burst of logins gets only half of them.
  private readonly limiter = new ConcurrencyLimiter(Math.ceil(THREAD_POOL_SIZE / 2), MAX_WAITING);

  /** Normalises the password first, because keyboards differ in how they encode an accent. */
  hash(password: string): Promise<string> {
    return this.limiter.run(() => hash(password.normalize('NFKC'), COST));
  }

  /** Takes as long with no hash as with one, so that timing does not reveal whether an account exists. */
  matches(password: string, passwordHash: string | null | undefined): Promise<boolean> {
    return this.limiter.run(() => verify(passwordHash ?? DUMMY_HASH, password.normalize('NFKC')));
  }
}
