import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import { type Executor, sql } from '#libs/platform/database';
import { AuditRecord } from './audit-record.entity.js';

type NewAuditRecord = Omit<AuditRecord, 'id' | 'position' | 'createdAt'>;

@Injectable()
export class AuditRepository {
  constructor(@InjectRepository(AuditRecord) private readonly records: Repository<AuditRecord>) {}

  /** Hand-written because every purchase and refund runs it, and TypeORM's insert would also read the row back. */
  async insert(executor: Executor, record: NewAuditRecord): Promise<void> {
    await executor.execute(sql`
      INSERT INTO audit_records (id, actor_id, action, resource_type, resource_id, address, request_id, details)
      VALUES (${randomUUID()}, ${record.actorId}, ${record.action}, ${record.resourceType}, ${record.resourceId},
              ${record.address}, ${record.requestId}, ${record.details})`);
  }

  existsWithinDays(actorId: string, address: string, days: number): Promise<boolean> {
    const createdAt = Raw((column) => `${column} > now() - make_interval(days => :days)`, { days });
    return this.records.existsBy({ actorId, address, createdAt });
  }
}
