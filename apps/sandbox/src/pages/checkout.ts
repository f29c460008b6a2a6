import { decimalsOf } from '#libs/marketplace/money';
import type { Route } from '../http/route.js';
import { MERCHANT_ID } from '../hyperswitch/events.js';
import { isPayable } from '../hyperswitch/payments.js';
import type { Payment } from '../hyperswitch/records.js';
import type { SandboxServices } from '../services.js';
import { notFoundPage, type Page, redirect, render } from './layout.js';

const LABEL = 'Checkout';

function price({ amount, currency }: Payment): string {
  const decimals = decimalsOf(currency);
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (amount / 10 ** decimals).toLocaleString('en', { style: 'currency', currency, ...digits });
}

const isOpen = (payment: Payment): boolean => isPayable(payment) && Date.parse(payment.expires_on) > Date.now();

function noticeFor(payment: Payment): Page['notice'] {
  if (payment.status === 'succeeded') return { tone: 'good', text: 'Paid. You can close this page.' };
  if (!isOpen(payment)) return { tone: 'bad', text: 'This checkout has ended. Place a new order.' };
  return payment.status === 'failed' ? { tone: 'bad', text: 'The card was declined. You can try again.' } : undefined;
}

function checkoutPage(payment: Payment): Page {
  const actions: Page['actions'] = [
    ['pay', `Pay ${price(payment)}`],
    ['decline', 'Decline the card'],
  ];
  return {
    label: LABEL,
    heading: price(payment),
    text: payment.description ?? 'Your order',
    facts: [['Payment', payment.payment_id]],
    notice: noticeFor(payment),
    actions: isOpen(payment) ? actions : [],
  };
}

export function checkoutRoutes({ hyperswitch, payments }: SandboxServices): Route[] {
  return [
    {
      at: `GET /payment_link/${MERCHANT_ID}/:id`,
      handle({ id }) {
        const payment = hyperswitch.payments.get(id);
        return payment ? render(checkoutPage(payment)) : notFoundPage(LABEL);
      },
    },
    {
      at: `POST /payment_link/${MERCHANT_ID}/:id`,
      handle({ id, path, body }) {
        const payment = hyperswitch.payments.get(id);
        const action = new URLSearchParams(body).get('action');
        if (!payment || !isOpen(payment)) return redirect(path);
        if (action === 'decline') payments.decline(id);
        if (action !== 'pay') return redirect(path);
        const { return_url: returnUrl, status } = payments.pay(id);
        if (!returnUrl || !/^https?:/i.test(returnUrl)) return redirect(path);
        const shop = new URL(returnUrl);
        shop.searchParams.set('payment_id', id);
        shop.searchParams.set('status', status);
        return redirect(shop.href);
      },
    },
  ];
}
