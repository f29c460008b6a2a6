import { Injectable } from '@nestjs/common';
import { type Caller, type Session, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { UsersRepository } from '#libs/accounts/users';
import { Database } from '#libs/platform/database';
import { type Page, type PageQuery, Problem } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly sessions: SessionsRepository,
    private readonly users: UsersRepository,
    private readonly audit: AuditService,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_auth_sessions_active', 'Sessions that have neither ended nor expired.', () =>
      sessions.countActive(),
    );
  }

  list(caller: Caller, query: PageQuery): Promise<Page<Session>> {
    return this.sessions.listActive(caller.id, query);
  }

  async logout(caller: Caller): Promise<void> {
    await this.endOne(caller, caller.sessionId);
  }

  async end(caller: Caller, id: string): Promise<void> {
    if (!(await this.endOne(caller, id))) throw Problem.notFound('session');
  }

  endOthers(caller: Caller): Promise<void> {
    return this.database.transaction(async (tx) => {
      // Two sessions that end each other at once would otherwise lock their rows in opposite orders.
      await this.users.lock(tx, caller.id);
      await this.sessions.endAll(tx, caller.id, caller.sessionId);
      await this.audit.recordAboutUser(tx, 'auth.other_sessions_ended', caller.id);
    });
  }

  private endOne(caller: Caller, id: string): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      if (!(await this.sessions.end(tx, caller.id, id))) return false;
      const action = id === caller.sessionId ? 'auth.logged_out' : 'auth.session_ended';
      await this.audit.recordAboutUser(tx, action, caller.id, { details: { session_id: id } });
      return true;
    });
  }
}
