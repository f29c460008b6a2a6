export { BrokerService } from './broker.service.js';
export { type DomainEvent, EVENT_TYPES, type EventType } from './domain-event.js';
export { EventPublisher } from './event-publisher.js';
export { envelopeOf } from './envelope.js';
export { EventDispatcher } from './event-dispatcher.js';
export { EventsModule } from './events.module.js';
export type { OutboxEvent } from './outbox-event.entity.js';
