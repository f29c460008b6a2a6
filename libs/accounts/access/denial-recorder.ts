import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Request } from 'express';
import { AuditService } from '#libs/accounts/audit';
import { Database } from '#libs/platform/database';
import { isUuid, type Problem, ProblemFilter } from '#libs/platform/http';
import { requestContext } from '#libs/platform/observability';
import { InMemoryCounter } from '#libs/platform/rate-limits';
import type { Caller } from './caller.js';
import { InvalidTokenError } from './invalid-token.error.js';

// Records are never deleted, so one client must not be able to write them as fast as it can send requests.
const RECORDS_PER_MINUTE = 60;

function isDenial(problem: Problem): boolean {
  // An expired token is routine: it tells the client to refresh.
  return problem.status === 403 || (problem instanceof InvalidTokenError && problem.reason !== 'expired');
}

/** Writes every access denial to the audit trail, whether a guard or a service threw it. */
@Injectable()
export class DenialRecorder implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(DenialRecorder.name);
  private readonly recentDenials = new InMemoryCounter(60_000);
  private readonly pendingWrites = new Set<Promise<void>>();

  constructor(
    private readonly problemFilter: ProblemFilter,
    private readonly audit: AuditService,
    private readonly database: Database,
  ) {}

  onModuleInit(): void {
    this.problemFilter.listen((problem, request) => {
      if (isDenial(problem)) this.record(problem, request);
    });
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.pendingWrites);
  }

  private record(problem: Problem, request: Request): void {
    const actorId = (request.user as Caller | undefined)?.id ?? null;
    if (this.recentDenials.hit(actorId ?? requestContext.getStore()?.address ?? '').hits > RECORDS_PER_MINUTE) return;
    const write = this.audit
      .record(this.database, {
        actorId,
        action: 'access.denied',
        resourceType: 'route',
        // The route template, because the real path can contain a token.
        resourceId: `${request.method} ${(request.route as { path: string } | undefined)?.path ?? 'unmatched'}`,
        details: { status: problem.status, code: problem.code, object_id: Object.values(request.params).find(isUuid) },
      })
      .catch((err: unknown) => this.logger.warn({ err }, 'A denial could not be recorded'))
      .finally(() => this.pendingWrites.delete(write));
    this.pendingWrites.add(write);
  }
}
