import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { ApiKey } from '#libs/accounts/access';
import { User, usernameKey } from '#libs/accounts/users';
import type { Executor, Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';

const NEWEST_FIRST = Keyset.newestFirst('k');

@Injectable()
export class ApiKeysRepository {
  constructor(@InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>) {}

  async insert(tx: Transaction, key: Omit<ApiKey, 'lastUsedAt' | 'createdAt'>): Promise<ApiKey> {
    const keys = tx.getRepository(ApiKey);
    await keys.insert(key);
    return keys.findOneByOrFail({ id: key.id });
  }

  list(userId: string, query: PageQuery): Promise<Page<ApiKey>> {
    return NEWEST_FIRST.paginate(this.keys.createQueryBuilder('k').where({ userId }), query);
  }

  findByUser(executor: Executor, userId: string): Promise<ApiKey[]> {
    return executor.getRepository(ApiKey).find({ where: { userId }, order: { createdAt: 'ASC' } });
  }

  findByUsername(username: string): Promise<ApiKey[]> {
    return this.keys
      .createQueryBuilder('k')
      .innerJoin(User, 'u', 'u.id = k.userId')
      .where('u.usernameKey = :key', { key: usernameKey(username) })
      .getMany();
  }

  countByUser(tx: Transaction, userId: string): Promise<number> {
    return tx.getRepository(ApiKey).countBy({ userId });
  }

  /** Returns false when the user has no such key. */
  async delete(tx: Transaction, userId: string, id: string): Promise<boolean> {
    const { affected } = await tx.getRepository(ApiKey).delete({ id, userId });
    return affected === 1;
  }

  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(ApiKey).delete({ userId });
  }
}
