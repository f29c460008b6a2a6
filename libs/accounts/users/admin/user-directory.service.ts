import { Injectable } from '@nestjs/common';
import type { Page } from '#libs/platform/http';
import type { User } from '../user.entity.js';
import type { UserListQuery } from './admin-users.dto.js';
import { UserDirectoryRepository } from './user-directory.repository.js';

/** The admins' list of accounts, which includes suspended and deleted ones. */
@Injectable()
export class UserDirectoryService {
  constructor(private readonly directory: UserDirectoryRepository) {}

  list(query: UserListQuery): Promise<Page<User>> {
    return this.directory.search(query);
  }
}
