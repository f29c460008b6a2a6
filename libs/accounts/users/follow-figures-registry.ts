import { Injectable } from '@nestjs/common';

export interface FollowFigures {
  followerCount: number;
  followingCount: number;
  /** By the caller. */
  followed: boolean;
  /** By the caller. */
  blocked: boolean;
}

type Source = (userId: string, callerId: string | undefined) => Promise<FollowFigures>;

/** The follows module registers its query here, so that a profile can show its counts. */
@Injectable()
export class FollowFiguresRegistry {
  private source: Source = () =>
    Promise.resolve({ followerCount: 0, followingCount: 0, followed: false, blocked: false });

  register(source: Source): void {
    this.source = source;
  }

  find(userId: string, callerId: string | undefined): Promise<FollowFigures> {
    return this.source(userId, callerId);
  }
}
