import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { UsersModule } from '#libs/accounts/users';
import { DocumentsModule } from '#libs/marketplace/documents';
import { EventsModule } from '#libs/platform/events';
import { MailModule } from '#libs/platform/mail';
import { Inbox } from './inbox.entity.js';
import { InboxesRepository } from './inboxes.repository.js';
import { NotificationMailService } from './mail/notification-mail.service.js';
import { PreferencesController } from './mail/preferences.controller.js';
import { PreferencesService } from './mail/preferences.service.js';
import { RecipientsRepository } from './mail/recipients.repository.js';
import { NotificationActor } from './notification-actor.entity.js';
import { Notification } from './notification.entity.js';
import { NotificationsPersonalData } from './notifications-personal-data.js';
import { NotificationsController } from './notifications.controller.js';
import { NotificationsRepository } from './notifications.repository.js';
import { NotificationsService } from './notifications.service.js';
import { NotificationStreams } from './stream/notification-streams.js';
import { DraftsRepository } from './writing/drafts.repository.js';
import { NotificationDraft } from './writing/notification-draft.entity.js';
import { NotificationWriter } from './writing/notification-writer.js';
import { NotificationWritesRepository } from './writing/notification-writes.repository.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Inbox, Notification, NotificationActor, NotificationDraft]),
    DocumentsModule,
    EventsModule,
    MailModule,
    UsersModule,
  ],
  controllers: [NotificationsController, PreferencesController],
  providers: [
    DraftsRepository,
    InboxesRepository,
    NotificationMailService,
    NotificationsPersonalData,
    NotificationsRepository,
    NotificationsService,
    NotificationStreams,
    NotificationWriter,
    NotificationWritesRepository,
    PreferencesService,
    RecipientsRepository,
  ],
})
export class NotificationsModule {}
