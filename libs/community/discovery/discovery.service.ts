import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { toPersonView } from '#libs/community/follows';
import type { GenreListQuery, GenrePage } from './genres/genre.dto.js';
import { GenresRepository } from './genres/genres.repository.js';
import type { PeoplePage, UserSearchQuery } from './people/user-search.dto.js';
import { UserSearchRepository } from './people/user-search.repository.js';

@Injectable()
export class DiscoveryService {
  constructor(
    private readonly users: UserSearchRepository,
    private readonly genres: GenresRepository,
  ) {}

  async searchUsers(caller: Caller | undefined, query: UserSearchQuery): Promise<PeoplePage> {
    const { rows, nextCursor } = await this.users.search(query, caller?.id);
    return { users: rows.map((row) => toPersonView(row, caller)), next_cursor: nextCursor };
  }

  async listGenres(query: GenreListQuery): Promise<GenrePage> {
    const { rows, nextCursor } = await this.genres.list(query);
    return { genres: rows.map(({ name, trackCount }) => ({ name, track_count: trackCount })), next_cursor: nextCursor };
  }
}
