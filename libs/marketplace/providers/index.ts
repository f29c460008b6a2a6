export { HyperswitchClient } from './hyperswitch/hyperswitch.client.js';
export { HyperswitchModule } from './hyperswitch/hyperswitch.module.js';
export type { ListPage } from './hyperswitch/lists.js';
export {
  describeUnknownRefund,
  type ProviderDispute,
  type ProviderPayment,
  type ProviderRefund,
} from './hyperswitch/objects.js';
export { type HyperswitchEvent, parseWebhook } from './hyperswitch/webhook.js';
export type { Lookup, Outcome, Unknown } from './outcome.js';
export { needsRecipientAgreement } from './stripe/agreements.js';
export type { StripeAccount, StripeMovement } from './stripe/objects.js';
export { StripeClient } from './stripe/stripe.client.js';
export { StripeModule } from './stripe/stripe.module.js';
export type { StripeEvent } from './stripe/webhook.js';
export { hasStripeUnit } from './stripe/units.js';
