import { expect, test } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { useShop } from '../harness/shop.js';

const shop = useShop();

test('checkouts and reads go on when a migration changes the type of a column under a running server', async () => {
  const { seller, product } = await shop.stall();
  const buyers = await Promise.all(Array.from({ length: 4 }, () => signUp(shop.veza)));
  async function trade() {
    const next = await shop.list(seller);
    const purchases = await Promise.all(buyers.map((buyer) => shop.buy([next], buyer)));
    return Promise.all(purchases.map(async (purchase) => (await shop.read(purchase)).status));
  }
  await trade();

  await shop.veza.database.query('ALTER TABLE order_items ALTER license_type TYPE varchar(500)');
  await shop.veza.database.query('ALTER TABLE products ALTER license_type TYPE varchar(500)');
  expect(await trade()).toEqual(Array(4).fill('completed'));

  const read = () => shop.veza.api.get(`/marketplace/products/${product.id}`);
  expect((await read()).status).toBe(200);
  await shop.veza.database.query('ALTER TABLE products ALTER license_type TYPE text');
  expect((await read()).status).toBe(200);
  expect(shop.veza.server.child.logs.filter(({ status }) => status >= 500)).toEqual([]);
});
