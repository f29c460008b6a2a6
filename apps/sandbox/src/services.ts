import { Chaos } from './faults/chaos.js';
import { Gateway } from './faults/gateway.js';
import { ScriptedFaults } from './faults/scripted-faults.js';
import { Disputes } from './hyperswitch/disputes.js';
import { Payments } from './hyperswitch/payments.js';
import { HyperswitchRecords } from './hyperswitch/records.js';
import { Refunds } from './hyperswitch/refunds.js';
import { StoredSettings } from './state/stored-settings.js';
import type { Journal } from './state/journal.js';
import { Accounts } from './stripe/accounts.js';
import { IdempotencyStore } from './stripe/idempotency.js';
import { Platform } from './stripe/platform.js';
import { Transfers } from './stripe/transfers.js';
import { Timers } from './timers.js';
import { WebhookSender } from './webhooks/webhook-sender.js';
import { Outbox } from './webhooks/outbox.js';

/** Creates the sandbox's services and wires them together. */
export class SandboxServices {
  readonly timers = new Timers();
  readonly scriptedFaults = new ScriptedFaults();
  readonly chaos = new Chaos();
  readonly storedSettings: StoredSettings;
  readonly webhookSender: WebhookSender;
  readonly outbox: Outbox;
  readonly gateway: Gateway;
  readonly hyperswitch: HyperswitchRecords;
  readonly payments: Payments;
  readonly refunds: Refunds;
  readonly disputes: Disputes;
  readonly idempotency: IdempotencyStore;
  readonly platform: Platform;
  readonly accounts: Accounts;
  readonly transfers: Transfers;

  constructor(journal: Journal, vezaUrls: string[]) {
    this.storedSettings = new StoredSettings(journal);
    this.webhookSender = new WebhookSender(this.storedSettings.secrets, vezaUrls);
    this.outbox = new Outbox(journal, this.webhookSender, this.scriptedFaults, this.chaos, this.timers);
    this.gateway = new Gateway(this.scriptedFaults, this.chaos, this.outbox, this.timers);
    this.hyperswitch = new HyperswitchRecords(journal);
    this.payments = new Payments(this.hyperswitch, this.outbox, this.storedSettings);
    this.refunds = new Refunds(this.hyperswitch, this.payments, this.outbox, this.timers);
    this.disputes = new Disputes(this.hyperswitch, this.payments, this.outbox);
    this.idempotency = new IdempotencyStore(journal);
    this.platform = new Platform(journal);
    this.accounts = new Accounts(journal, this.outbox, this.storedSettings, this.platform);
    this.transfers = new Transfers(journal, this.accounts, this.platform);
  }
}
