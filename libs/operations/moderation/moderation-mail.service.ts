import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UsersRepository } from '#libs/accounts/users';
import type { Transaction } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { type MailMessage, MailService } from '#libs/platform/mail';

interface Notice {
  kind: 'taken_down' | 'restored' | 'appeal_dismissed';
  ownerId: string;
  trackId: string;
  title: string;
  reason: string;
}

const SEND_MODERATION_MAIL = defineJob<Notice>('send-moderation-mail');

function messageFor({ kind, trackId, title, reason }: Notice, isSuspended: boolean): MailMessage {
  const track = `“${title}” (${trackId})`;
  const why = `The reason given: ${reason}`;
  switch (kind) {
    case 'taken_down':
      return {
        subject: 'Your track has been taken down',
        paragraphs: [
          `An admin has taken down your track ${track}. It cannot be played, downloaded or bought, and payouts for its sales are held.`,
          why,
          isSuspended
            ? 'Your account is suspended, so you cannot sign in to appeal. If this is a mistake, write to those who run this service.'
            : 'If this is a mistake, appeal: sign in, report the track with the category “appeal”, and say why.',
        ],
      };
    case 'restored':
      return {
        subject: 'The takedown of your track has been lifted',
        paragraphs: [`An admin has lifted the takedown of your track ${track}.`, why],
      };
    case 'appeal_dismissed':
      return {
        subject: 'Your appeal has been dismissed',
        paragraphs: [`An admin has read your appeal. Your track ${track} stays down.`, why],
      };
  }
}

/** Tells a track's owner what an admin has decided, whatever their mail settings are. */
@Injectable()
export class ModerationMailService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly mail: MailService,
    private readonly users: UsersRepository,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_MODERATION_MAIL, async (notice) => {
      const owner = await this.users.find(notice.ownerId);
      if (owner) await this.mail.send(owner.email, messageFor(notice, owner.suspendedAt !== null));
    });
  }

  enqueue(tx: Transaction, notice: Notice): Promise<void> {
    return this.jobs.enqueue(tx, SEND_MODERATION_MAIL, notice);
  }
}
