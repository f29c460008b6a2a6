import { formatMoney } from '#libs/marketplace/money';
import type { Schemas, VezaClient } from '../../../../client/index.js';
import { bodyOf, pressButton, waitFor } from './calls.js';
import type { StepPrinter } from './step-printer.js';

/** A payout that is due later than this is not waited for. */
const PAYOUT_WAIT_LIMIT = 30_000;

type Order = Schemas['OrderView'];
type Transfer = Schemas['TransferView'];

export interface Participant {
  id: string;
  /** What the demo calls them: `seller`. */
  part: string;
  api: VezaClient;
}

async function transferOf({ api, part }: Participant): Promise<Transfer> {
  const [transfer] = (await bodyOf(api.GET('/api/v1/marketplace/seller/transfers'))).transfers;
  if (!transfer) throw new Error(`The sale made no transfer for the ${part}.`);
  return transfer;
}

function transferReaches(payee: Participant, status: Transfer['status']): Promise<Transfer> {
  const read = () => transferOf(payee);
  return waitFor(`the ${payee.part}'s transfer to be ${status}`, read, (transfer) => transfer.status === status);
}

/** The demo's steps that follow each payee's share. */
export class DemoPayouts {
  constructor(
    private readonly admin: VezaClient,
    private readonly payees: Participant[],
    private readonly printer: StepPrinter,
  ) {}

  async payOut(order: Order): Promise<void> {
    this.printer.step('Pay each share out', 'POST /marketplace/seller/onboarding');
    for (const payee of this.payees) {
      const { url } = await bodyOf(payee.api.POST('/api/v1/marketplace/seller/onboarding', { body: {} }));
      await pressButton(url, 'finish');
      const { due_at: dueAt } = await transferOf(payee);
      if (Date.parse(dueAt) > Date.now() + PAYOUT_WAIT_LIMIT) {
        this.printer.line(`SELLER_TRANSFER_DELAY holds the payouts until ${dueAt}, so the refund comes first.`);
        return;
      }
      const sent = await transferReaches(payee, 'sent');
      const amount = formatMoney(sent.sent_amount, sent.currency);
      this.printer.line(`The sandbox's Stripe sent the ${payee.part} ${amount} as ${sent.stripe_transfer_id}.`);
    }
    await this.showMoney(order);
  }

  async takeBack(order: Order): Promise<void> {
    this.printer.step('Take each share back', 'GET /marketplace/seller/transfers');
    for (const payee of this.payees) {
      const { status, sent_amount: sent, reversed_amount: amount, currency } = await transferReaches(payee, 'reversed');
      const how = sent > 0 ? 'came back through Stripe' : 'was withheld';
      this.printer.line(`The ${payee.part}'s transfer is ${status}: ${formatMoney(amount, currency)} ${how}.`);
    }
    await this.showMoney(order);
  }

  async showMoney({ id }: Order): Promise<void> {
    const params = { path: { id } };
    const { timeline } = await bodyOf(this.admin.GET('/api/v1/admin/orders/{id}/timeline', { params }));
    this.printer.postings(timeline.postings, (sellerId) => this.payees.find((payee) => payee.id === sellerId)?.part);
    for (const { api, part } of this.payees) {
      const { balances } = await bodyOf(api.GET('/api/v1/marketplace/seller/balance'));
      for (const { currency, balance, paid_out: paidOut, debt } of balances) {
        const [held, paid, owed] = [balance, paidOut, debt].map((amount) => formatMoney(amount, currency));
        this.printer.line(`The ${part}: balance ${held}, paid out ${paid}, debt ${owed}.`);
      }
    }
  }
}
