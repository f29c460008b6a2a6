import { type Account, signUp, signUpCreator } from '../../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../../harness/audio.js';
import { expectStatus } from '../../harness/client.js';
import { type Product, type Purchase, type Shop, times } from '../../harness/shop.js';

/** One buyer's four orders of one seller's track, each at another stage. */
export interface Scene {
  shop: Shop;
  seller: Account;
  buyer: Account;
  trackId: string;
  products: Product[];
  unpaid: Purchase;
  paying: Purchase;
  paid: Purchase;
  refunding: Purchase;
  /** Of `paid`. */
  downloadUrl: string;
  /** The pending refund or the open refund request of `refunding`. */
  askedId: string;
}

export interface Setup {
  hasStripeAccount?: boolean;
  asksByRequest?: boolean;
}

let frequency = 200;

export async function setScene(shop: Shop, { hasStripeAccount = true, asksByRequest = false }: Setup): Promise<Scene> {
  const [seller, buyer] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
  // A takedown refuses the same bytes, so each scene has its own.
  const { id: trackId } = await uploadTrack(seller.api, {}, synthesiseWav({ frequency: (frequency += 10) }));
  await Promise.all([processed(seller.api, trackId), hasStripeAccount && shop.onboard(seller)]);
  const products = await times(4, () => shop.list(seller, 1000, { track_id: trackId }));
  const [unpaid, paying, paid, refunding] = await Promise.all([
    shop.order([products[0]!], buyer),
    shop.order([products[1]!], buyer),
    shop.buy([products[2]!], buyer),
    shop.buy([products[3]!], buyer),
  ]);
  await shop.sandbox.changePayment(paying.paymentId, { status: 'requires_customer_action' });
  const request = () => buyer.api.post(`/marketplace/orders/${refunding.id}/refund-requests`, { reason: 'Wrong key.' });
  const askedId = asksByRequest
    ? (await expectStatus(201, request())).refund_request.id
    : await shop.openRefund(refunding);
  const { url: downloadUrl } = await expectStatus(200, buyer.api.get(`/marketplace/download/${products[2]!.id}`));
  return { shop, seller, buyer, trackId, products, unpaid, paying, paid, refunding, downloadUrl, askedId };
}
