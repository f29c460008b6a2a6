import { expect, test } from '@jest/globals';
import { loadSettings } from '#libs/platform/config';
import { afterAttempt } from './after-attempt.js';
import type { Attempt, WebhookDelivery } from './webhook-delivery.entity.js';

const FAILURE: Attempt = { at: '', duration_ms: 1, response_status: 500, error: 'unexpected_status' };

test('by default a delivery is tried nine times over about a day', () => {
  const settings = loadSettings({ DATABASE_URL: 'postgres://localhost/veza', JWT_SECRET: 'x'.repeat(32) });
  let delivery = { status: 'pending', failures: 0, attempts: [] } as unknown as WebhookDelivery;
  let hours = 0;
  while (delivery.status === 'pending') {
    const { wait, ...progress } = afterAttempt(delivery, FAILURE, settings.WEBHOOK_RETRY_DELAYS);
    hours += (wait ?? 0) / 3_600_000;
    delivery = Object.assign(delivery, progress);
  }
  expect(delivery.status).toBe('failed');
  expect(delivery.attempts).toHaveLength(9);
  expect(hours).toBeGreaterThan(23.5);
  expect(hours).toBeLessThan(26);
});
