export { type ProviderEvent, PROVIDERS } from './provider-event.entity.js';
export { ProviderEventsRepository } from './provider-events.repository.js';
export { ProviderWebhooksModule } from './provider-webhooks.module.js';
