import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { AvatarLinksService } from './avatars/avatar-links.service.js';
import { FollowFiguresRegistry } from './follow-figures-registry.js';
import type { ProfileInput } from './profile-input.dto.js';
import { userEvent } from './user-event.js';
import { type UserSettingsInput, type UserSettingsView, withDefaults } from './user-settings.dto.js';
import { hasPublicProfile } from './user-summary.js';
import { type ProfileView, toProfileView } from './user-view.dto.js';
import type { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

export function isProfileVisible(user: User | null, caller?: Caller): user is User {
  if (!user) return false;
  return hasPublicProfile(user) || caller?.id === user.id || caller?.role === 'admin';
}

function requireVisible(user: User | null, caller?: Caller): User {
  if (!isProfileVisible(user, caller)) throw Problem.notFound('user');
  return user;
}

@Injectable()
export class ProfilesService implements OwnerLookup {
  readonly subject = 'profile';

  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly avatarLinks: AvatarLinksService,
    private readonly follows: FollowFiguresRegistry,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
  ) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    return id === caller.id || isProfileVisible(await this.users.find(id), caller) ? id : undefined;
  }

  async get(id: string, caller?: Caller): Promise<User> {
    return requireVisible(await this.users.find(id), caller);
  }

  async view(id: string, caller?: Caller): Promise<ProfileView> {
    return toProfileView(await this.get(id, caller), await this.follows.find(id, caller?.id));
  }

  async viewByUsername(username: string, caller?: Caller): Promise<ProfileView> {
    const user = requireVisible(await this.users.findByUsername(username), caller);
    return toProfileView(user, await this.follows.find(user.id, caller?.id));
  }

  update(caller: Caller, id: string, input: ProfileInput): Promise<User> {
    return this.database.transaction(async (tx) => this.applyChanges(tx, caller, await this.users.lock(tx, id), input));
  }

  /** `before` must be locked. */
  async applyChanges(tx: Transaction, caller: Caller, before: User, input: ProfileInput): Promise<User> {
    const { username, display_name: displayName, bio, location, website, avatar_url: avatar } = input;
    const fields = Object.keys(input);
    if (fields.length === 0) return before;
    const avatarUrl = avatar === undefined ? undefined : await this.avatarLinks.replaceWith(tx, before, avatar);
    const user = await this.users.update(tx, before, { username, displayName, bio, location, website, avatarUrl });
    await this.audit.recordAboutUser(tx, 'user.profile_updated', user.id, { actorId: caller.id, details: { fields } });
    await this.events.publish(tx, userEvent('user.updated', user));
    return user;
  }

  async getSettings(caller: Caller): Promise<UserSettingsView> {
    return withDefaults((await this.get(caller.id, caller)).settings);
  }

  updateSettings(caller: Caller, input: UserSettingsInput): Promise<UserSettingsView> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      const settings = Object.assign({}, user.settings, input);
      await this.users.update(tx, user, { settings, avatarUrl: await this.avatarLinks.findUrl(tx, user.id, settings) });
      return withDefaults(settings);
    });
  }
}
