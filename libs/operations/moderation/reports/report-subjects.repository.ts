import { Injectable } from '@nestjs/common';
import { notSuspended } from '#libs/accounts/users';
import { Database, raw, sql } from '#libs/platform/database';

interface ReportedComment {
  trackId: string;
  authorId: string;
  body: string;
}

@Injectable()
export class ReportSubjectsRepository {
  constructor(private readonly database: Database) {}

  /** The calling service must check that the reporter can see its track. */
  async findComment(id: string): Promise<ReportedComment | undefined> {
    const [comment] = await this.database.query<ReportedComment>(sql`
      SELECT c.track_id, c.author_id, c.body FROM track_comments c
      WHERE c.id = ${id} AND ${raw(notSuspended('c.author_id'))}`);
    return comment;
  }
}
