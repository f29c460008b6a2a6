import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BrokerMessage } from './broker-message.entity.js';
import { BrokerMessagesRepository } from './broker-messages.repository.js';
import { BrokerRelay } from './broker-relay.js';
import { BrokerService } from './broker.service.js';
import { EventDispatcher } from './event-dispatcher.js';
import { EventPublisher } from './event-publisher.js';
import { OutboxEvent } from './outbox-event.entity.js';
import { OutboxRepository } from './outbox.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([OutboxEvent, BrokerMessage])],
  providers: [OutboxRepository, EventDispatcher, EventPublisher, BrokerService, BrokerMessagesRepository, BrokerRelay],
  exports: [EventPublisher, EventDispatcher, BrokerService],
})
export class EventsModule {}
