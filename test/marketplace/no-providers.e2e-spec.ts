import { expect, it } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { basket, useShop } from '../harness/shop.js';

const shop = useShop({ HYPERSWITCH_URL: undefined, STRIPE_SECRET_KEY: undefined });

it('with no provider set up, gives free products and names the missing setting for the rest', async () => {
  const { seller, product } = await shop.stall();
  const buyer = await signUp(shop.veza);
  expect((await buyer.api.post('/marketplace/orders', basket([product]))).body).toMatchObject({
    status: 503,
    detail: expect.stringContaining('HYPERSWITCH_URL'),
  });
  expect((await seller.api.post('/marketplace/seller/onboarding')).body).toMatchObject({
    status: 503,
    detail: expect.stringContaining('STRIPE_SECRET_KEY'),
  });
  const gift = await shop.order([await shop.list(seller, 0)], buyer);
  expect(await shop.licenses(gift)).toEqual(['active']);
  expect((await buyer.api.get('/marketplace/orders')).body.orders).toMatchObject([{ id: gift.id }]);
});
