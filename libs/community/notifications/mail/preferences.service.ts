import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { isSameSecret } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { isUuid, Problem } from '#libs/platform/http';
import { InboxesRepository } from '../inboxes.repository.js';
import { isAlwaysMailed, type MailChoices, NOTIFICATION_KINDS, type NotificationKind } from '../notification-kinds.js';
import { type PreferencesInput, type PreferencesView, toPreferencesView } from './preferences.dto.js';
import { unsubscribeToken } from './unsubscribe-token.js';

export interface Subscription {
  userId: string;
  kind: NotificationKind;
}

@Injectable()
export class PreferencesService {
  constructor(
    private readonly database: Database,
    private readonly inboxes: InboxesRepository,
  ) {}

  async get(caller: Caller): Promise<PreferencesView> {
    return toPreferencesView((await this.inboxes.find(caller.id))?.mailChoices);
  }

  async update(caller: Caller, { preferences }: PreferencesInput): Promise<PreferencesView> {
    const required = preferences.find(({ kind, email }) => isAlwaysMailed(kind) && !email);
    if (required) {
      throw Problem.invalid({ field: 'preferences', message: `cannot switch off ${required.kind}, which always goes` });
    }
    await this.choose(caller.id, Object.fromEntries(preferences.map(({ kind, email }) => [kind, email])));
    return this.get(caller);
  }

  async subscriptionOf(token: string): Promise<Subscription> {
    const [userId = '', named] = token.split('.');
    const kind = NOTIFICATION_KINDS.find((each) => each === named);
    const inbox = kind && isUuid(userId) ? await this.inboxes.find(userId) : null;
    if (kind && inbox && isSameSecret(token, unsubscribeToken(inbox, kind))) return { userId, kind };
    throw new Problem(400, 'invalid_link', 'This link is incomplete, or its account has been deleted.');
  }

  async unsubscribe(token: string): Promise<Subscription> {
    const { userId, kind } = await this.subscriptionOf(token);
    await this.choose(userId, { [kind]: false });
    return { userId, kind };
  }

  private choose(userId: string, choices: MailChoices): Promise<void> {
    return this.database.transaction(async (tx) => {
      if (await lockAccountAgainstDeletion(tx, userId)) await this.inboxes.choose(tx, userId, choices);
    });
  }
}
