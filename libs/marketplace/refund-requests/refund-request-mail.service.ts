import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UsersRepository } from '#libs/accounts/users';
import { formatMoney } from '#libs/marketplace/money';
import type { OrderChange } from '#libs/marketplace/orders';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { type MailMessage, MailService } from '#libs/platform/mail';
import type { RefundRequest } from './refund-request.entity.js';
import { RefundRequestsRepository } from './refund-requests.repository.js';

type MailKind = 'asked' | 'needs_admin' | 'escalated' | 'approved' | 'declined';

interface MailPayload {
  kind: MailKind;
  requestId: string;
  userId: string;
  /** The titles of its items. */
  titles: string[];
}

const SEND_MAIL = defineJob<MailPayload>('send-refund-request-mail');

function compose({ kind, titles, userId }: MailPayload, request: RefundRequest): MailMessage {
  const sum = formatMoney(request.amount, request.currency);
  const what = `${sum} for ${titles.map((title) => `"${title}"`).join(', ')}`;
  const reason = request.reason && `The buyer wrote: ${request.reason}`;
  const note = request.note && `The answer: ${request.note}`;
  const mayAppeal = userId === request.buyerId && request.decidedBy === request.sellerId;
  const texts: Record<MailKind, [subject: string, ...paragraphs: (string | null)[]]> = {
    asked: [
      'A buyer asks for a refund',
      `A buyer asks you to refund ${what}.`,
      reason,
      `Approve or decline it by ${request.answerBy.toUTCString()}, when it goes to the admins. Your payout for this order waits, unless it has been sent.`,
    ],
    needs_admin: [
      'A refund request needs an admin',
      `Approve or decline the refund of ${what}. The admin alerts say why it has come to you.`,
      reason,
    ],
    escalated: ['A refund request has gone to the admins', `An admin will decide on the refund of ${what}.`],
    approved: [
      'A refund request is approved',
      `The refund of ${what} is under way. It is final once the payment provider confirms it.`,
      note,
    ],
    declined: [
      'A refund request is declined',
      `The request to refund ${what} is declined.`,
      note,
      mayAppeal ? 'If you ask again within the refund window, an admin decides.' : null,
    ],
  };
  const [subject, ...paragraphs] = texts[kind];
  const reference = `Request ${request.id}, order ${request.orderId}.`;
  return { subject, paragraphs: [...paragraphs.filter((text) => text !== null), reference] };
}

/** One job for each recipient, so that a retry mails nobody else again. A job holds no address. */
@Injectable()
export class RefundRequestMailService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly mail: MailService,
    private readonly users: UsersRepository,
    private readonly requests: RefundRequestsRepository,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_MAIL, (payload) => this.send(payload));
  }

  async enqueue({ tx, items }: OrderChange, kind: MailKind, request: RefundRequest, userIds: string[]): Promise<void> {
    const titles = items.filter(({ id }) => request.itemIds.includes(id)).map(({ title }) => title);
    for (const userId of userIds)
      await this.jobs.enqueue(tx, SEND_MAIL, { kind, requestId: request.id, userId, titles });
  }

  private async send(payload: MailPayload): Promise<void> {
    const [user, request] = [await this.users.find(payload.userId), await this.requests.find(payload.requestId)];
    if (user?.deletedAt === null && request) await this.mail.send(user.email, compose(payload, request));
  }
}
