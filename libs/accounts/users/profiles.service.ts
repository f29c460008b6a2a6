import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import type { ProfileInput } from './profile-input.dto.js';
import { userEvent } from './user-event.js';
import { type UserSettingsInput, type UserSettingsView, withDefaults } from './user-settings.dto.js';
import type { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

function isVisible(user: User | null, caller?: Caller): user is User {
  if (!user) return false;
  const isPublic = user.settings.profile_visibility !== 'private' && !user.suspendedAt;
  return isPublic || caller?.id === user.id || caller?.role === 'admin';
}

function requireVisible(user: User | null, caller?: Caller): User {
  if (!isVisible(user, caller)) throw Problem.notFound('user');
  return user;
}

@Injectable()
export class ProfilesService implements OwnerLookup {
  readonly subject = 'profile';

  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
  ) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    return id === caller.id || isVisible(await this.users.find(id), caller) ? id : undefined;
  }

  async get(id: string, caller?: Caller): Promise<User> {
    return requireVisible(await this.users.find(id), caller);
  }

  async getByUsername(username: string, caller?: Caller): Promise<User> {
    return requireVisible(await this.users.findByUsername(username), caller);
  }

  update(caller: Caller, id: string, input: ProfileInput): Promise<User> {
    const { username, display_name: displayName, bio, location, website, avatar_url: avatarUrl } = input;
    return this.database.transaction(async (tx) => {
      const before = await this.users.lock(tx, id);
      const fields = Object.keys(input);
      if (fields.length === 0) return before;
      const user = await this.users.update(tx, before, { username, displayName, bio, location, website, avatarUrl });
      await this.audit.recordAboutUser(tx, 'user.profile_updated', id, { actorId: caller.id, details: { fields } });
      await this.events.publish(tx, userEvent('user.updated', user));
      return user;
    });
  }

  async getSettings(caller: Caller): Promise<UserSettingsView> {
    return withDefaults((await this.get(caller.id, caller)).settings);
  }

  updateSettings(caller: Caller, input: UserSettingsInput): Promise<UserSettingsView> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      const settings = Object.assign({}, user.settings, input);
      await this.users.update(tx, user, { settings });
      return withDefaults(settings);
    });
  }
}
