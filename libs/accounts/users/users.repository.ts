import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { QueryDeepPartialEntity } from 'typeorm';
import {
  columnsOf,
  Database,
  type Executor,
  sql,
  type Transaction,
  violatedUniqueConstraint,
} from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { emailKey, usernameKey } from './identity.js';
import { User } from './user.entity.js';

export type NewUser = Pick<User, 'email' | 'emailVerified' | 'username' | 'passwordHash' | 'role'>;

const LIVING_USERS = sql`SELECT ${columnsOf(User)} FROM users WHERE deleted_at IS NULL`;

export function usernameTaken(): Problem {
  return new Problem(409, 'username_taken', 'That username is taken. Choose another.');
}

function explainConflict(error: unknown): never {
  const index = violatedUniqueConstraint(error);
  if (index === 'users_username_idx') throw usernameTaken();
  if (index !== 'users_email_idx') throw error;
  throw new Problem(409, 'email_taken', 'That email address has an account. Sign in, or reset its password.');
}

/** Finds only accounts that have not been deleted. */
@Injectable()
export class UsersRepository {
  constructor(private readonly database: Database) {}

  find(id: string, executor: Executor = this.database): Promise<User | undefined> {
    return executor.first(sql`${LIVING_USERS} AND id = ${id}`);
  }

  findByEmail(email: string, executor: Executor = this.database): Promise<User | undefined> {
    return executor.first(sql`${LIVING_USERS} AND email_key = ${emailKey(email)}`);
  }

  findByUsername(username: string, executor: Executor = this.database): Promise<User | undefined> {
    return executor.first(sql`${LIVING_USERS} AND username_key = ${usernameKey(username)}`);
  }

  /** Holds off other changes to the account, but not the rows that refer to it. Lock it before its sessions. */
  lockIfPresent(tx: Transaction, id: string): Promise<User | undefined> {
    return tx.first(sql`${LIVING_USERS} AND id = ${id} FOR NO KEY UPDATE`);
  }

  async lock(tx: Transaction, id: string): Promise<User> {
    const user = await this.lockIfPresent(tx, id);
    if (!user) throw Problem.notFound('user');
    return user;
  }

  add(tx: Transaction, user: NewUser): Promise<User> {
    const insert = sql`
      INSERT INTO users (id, email, email_key, email_verified, username, username_key, password_hash, role)
      VALUES (${randomUUID()}, ${user.email}, ${emailKey(user.email)}, ${user.emailVerified},
              ${user.username}, ${usernameKey(user.username)}, ${user.passwordHash}, ${user.role})
      RETURNING ${columnsOf(User)}`;
    return tx.one<User>(insert).catch(explainConflict);
  }

  /** Gives the locked `user` as it now is. Fields left undefined stay. */
  async update(tx: Transaction, user: User, changes: Partial<Omit<User, 'emailKey' | 'usernameKey'>>): Promise<User> {
    const entries = Object.entries<unknown>({
      ...changes,
      emailKey: changes.email && emailKey(changes.email),
      usernameKey: changes.username && usernameKey(changes.username),
    }).filter(([, value]) => value !== undefined);
    if (entries.length === 0) return user;
    const values = Object.fromEntries(entries) as QueryDeepPartialEntity<User>;
    await tx.orm((manager) => manager.update(User, user.id, values)).catch(explainConflict);
    return Object.assign(new User(), user, values);
  }

  /** Whoever adds or removes an admin takes this after the user's lock, so that a count of admins holds until the commit. */
  async lockAdmins(tx: Transaction): Promise<void> {
    await tx.run(sql`SELECT pg_advisory_xact_lock(hashtext('veza.admins'))`);
  }

  async countActiveAdmins(executor: Executor = this.database): Promise<number> {
    const { admins } = await executor.one<{ admins: number }>(sql`
      SELECT count(*) AS admins FROM users WHERE role = 'admin' AND suspended_at IS NULL AND deleted_at IS NULL`);
    return admins;
  }
}
