import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { signUp } from '../../harness/accounts.js';
import { eventually } from '../../harness/eventually.js';
import { Shop } from '../../harness/shop.js';
import { createVezaClient } from '../releases/1.0.0/client/index.js';

const shop = new Shop();
beforeAll(() => shop.open());
afterAll(() => shop.stop());

test('the client of 1.0.0 buys a product, refunds it and reads an error', async () => {
  const [{ product }, buyer] = await Promise.all([shop.stall(1000), signUp(shop.veza)]);
  const veza = createVezaClient({ baseUrl: shop.veza.url, token: buyer.api.token });
  const { data } = await veza.POST('/api/v1/marketplace/orders', {
    body: { items: [{ product_id: product.id }], return_url: 'https://shop.example/thanks' },
  });
  expect(data?.order).toMatchObject({ status: 'pending', total_amount: 1000, currency: 'EUR' });
  const params = { path: { id: data!.order.id } };
  const reaches = (order: object) =>
    eventually(async () =>
      expect((await veza.GET('/api/v1/marketplace/orders/{id}', { params })).data).toMatchObject({ order }),
    );
  const refund = () => veza.POST('/api/v1/marketplace/orders/{id}/refund', { params });

  await shop.sandbox.press(data!.payment!.checkout_url!, 'pay');
  await reaches({ status: 'completed' });
  expect((await refund()).data?.refund.status).toBe('pending');
  await reaches({ status: 'refunded', refunded_amount: 1000 });
  expect((await veza.GET('/api/v1/marketplace/licenses')).data?.licenses).toMatchObject([{ status: 'revoked' }]);
  expect((await refund()).error).toMatchObject({ status: 400, code: 'order_not_refundable' });
});
