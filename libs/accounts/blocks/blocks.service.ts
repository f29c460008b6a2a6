import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { lockAccountAgainstDeletion, PersonalDataRegistry, toUserSummaryView } from '#libs/accounts/users';
import { Database, type Transaction } from '#libs/platform/database';
import { type PageQuery, Problem } from '#libs/platform/http';
import { lockAgainstBlocks } from './block-checks.repository.js';
import type { BlockPage } from './block.dto.js';
import { BlocksRepository } from './blocks.repository.js';

type BlockListener = (tx: Transaction, blockerId: string, blockedId: string) => Promise<void>;

@Injectable()
export class BlocksService implements OnModuleInit {
  private readonly listeners: BlockListener[] = [];

  constructor(
    private readonly database: Database,
    private readonly blocks: BlocksRepository,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'blocks',
      export: async (executor, userId) =>
        (await this.blocks.findByBlocker(executor, userId)).map((block) => ({
          user_id: block.blockedId,
          created_at: block.createdAt,
        })),
      erase: (tx, userId) => this.blocks.deleteByUser(tx, userId),
    });
  }

  /** Runs in the transaction that blocks, to end what is between the two. */
  onBlock(listener: BlockListener): void {
    this.listeners.push(listener);
  }

  async block(caller: Caller, userId: string): Promise<void> {
    if (userId === caller.id) throw Problem.invalid({ field: 'id', message: 'must not be your own' });
    const both = [caller.id, userId].sort();
    await this.database.transaction(async (tx) => {
      for (const id of both) if (!(await lockAccountAgainstDeletion(tx, id))) throw Problem.notFound('user');
      for (const id of both) await lockAgainstBlocks(tx, id);
      await this.blocks.insertIfNew(tx, caller.id, userId);
      for (const listener of this.listeners) await listener(tx, caller.id, userId);
    });
  }

  unblock(caller: Caller, userId: string): Promise<void> {
    return this.blocks.delete(caller.id, userId);
  }

  async list(caller: Caller, query: PageQuery): Promise<BlockPage> {
    const { rows, nextCursor } = await this.blocks.list(caller.id, query);
    return {
      blocks: rows.map(({ blocked, createdAt }) => ({
        user: toUserSummaryView(blocked, caller),
        created_at: createdAt,
      })),
      next_cursor: nextCursor,
    };
  }
}
