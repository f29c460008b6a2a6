import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { Database, type Executor, sql, type Transaction, violatedUniqueConstraint } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { emailKey, usernameKey } from './identity.js';
import { User } from './user.entity.js';

export type NewUser = Pick<User, 'email' | 'emailVerified' | 'username' | 'passwordHash' | 'role'>;

export type UserChanges = Partial<Omit<User, 'id' | 'emailKey' | 'usernameKey'>>;

const NOT_DELETED = { deletedAt: IsNull() };
const ACTIVE_ADMIN = { role: 'admin', suspendedAt: IsNull(), ...NOT_DELETED } as const;

export function usernameTaken(): Problem {
  return new Problem(409, 'username_taken', 'That username is taken. Choose another.');
}

function rethrowAsConflict(error: unknown): never {
  const index = violatedUniqueConstraint(error);
  if (index === 'users_username_idx') throw usernameTaken();
  if (index !== 'users_email_idx') throw error;
  throw new Problem(409, 'email_taken', 'That email address has an account. Sign in, or reset its password.');
}

/** Finds only accounts that have not been deleted. */
@Injectable()
export class UsersRepository {
  constructor(private readonly database: Database) {}

  find(id: string, executor: Executor = this.database): Promise<User | null> {
    return executor.getRepository(User).findOneBy({ id, ...NOT_DELETED });
  }

  /** Also true of a deleted account. */
  hasExisted(id: string): Promise<boolean> {
    return this.database.getRepository(User).existsBy({ id });
  }

  findByEmail(email: string, executor: Executor = this.database): Promise<User | null> {
    return executor.getRepository(User).findOneBy({ emailKey: emailKey(email), ...NOT_DELETED });
  }

  findByUsername(username: string, executor: Executor = this.database): Promise<User | null> {
    return executor.getRepository(User).findOneBy({ usernameKey: usernameKey(username), ...NOT_DELETED });
  }

  /**
   * Lock a user before their sessions. The mode blocks other changes to the account; `pessimistic_write` would also
   * block every insert with a foreign key to it, such as an order.
   */
  lockIfPresent(tx: Transaction, id: string): Promise<User | null> {
    return tx.getRepository(User).findOne({ where: { id, ...NOT_DELETED }, lock: { mode: 'for_no_key_update' } });
  }

  async lock(tx: Transaction, id: string): Promise<User> {
    const user = await this.lockIfPresent(tx, id);
    if (!user) throw Problem.notFound('user');
    return user;
  }

  async insert(tx: Transaction, user: NewUser): Promise<User> {
    const users = tx.getRepository(User);
    const id = randomUUID();
    await users
      .insert({ ...user, id, emailKey: emailKey(user.email), usernameKey: usernameKey(user.username) })
      .catch(rethrowAsConflict);
    return users.findOneByOrFail({ id });
  }

  /** The user must be locked. Undefined fields are left as they are. Returns the updated user. */
  async update(tx: Transaction, { id }: User, changes: UserChanges): Promise<User> {
    const users = tx.getRepository(User);
    const values = {
      ...changes,
      emailKey: changes.email && emailKey(changes.email),
      usernameKey: changes.username && usernameKey(changes.username),
    };
    // TypeORM throws on an update that sets nothing.
    if (Object.values<unknown>(values).some((value) => value !== undefined)) {
      await users.update({ id }, values).catch(rethrowAsConflict);
    }
    return users.findOneByOrFail({ id });
  }

  /** Take this after the user's lock when adding or removing an admin, so that a count of admins holds until commit. */
  async lockAdmins(tx: Transaction): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtext('veza.admins'))`);
  }

  countActiveAdmins(executor: Executor = this.database): Promise<number> {
    return executor.getRepository(User).countBy(ACTIVE_ADMIN);
  }

  async findActiveAdminIds(executor: Executor): Promise<string[]> {
    return (await executor.getRepository(User).findBy(ACTIVE_ADMIN)).map(({ id }) => id);
  }
}
