export { ITEM_TRACK_IDS, itemsOfTrack } from './albums/item-tracks.sql.js';
export type { OrderItemTrack } from './albums/order-item-track.entity.js';
export { OrderItemTracksRepository } from './albums/order-item-tracks.repository.js';
export { OrderedFilesService } from './files/ordered-files.service.js';
export { agreementPath } from './licenses/agreement-path.js';
export { DeliveriesService } from './licenses/deliveries.service.js';
export { HeldFilesService } from './licenses/held-files.service.js';
export { heldTracksSql } from './licenses/held-tracks.sql.js';
export {
  type ItemAmounts,
  payeeIdsOf,
  proceedsOf,
  refundableOf,
  remainingOf,
  type SellerShares,
} from './order-amounts.js';
export type { OrderChange } from './order-change.js';
export { type ExtraWrite, OrderLockService } from './order-lock.service.js';
export { type BookedReversal, OrderHooks } from './order-hooks.js';
export type { OrderItem } from './order-item.entity.js';
export { PAYEE_IDS } from './order-items.sql.js';
export { MAX_ORDER_ITEMS, OrderFiltersQuery } from './order.dto.js';
export type { Order } from './order.entity.js';
export { holdsTransfers } from './order-status.js';
export { OrderView } from './order-view.dto.js';
export { OrdersModule } from './orders.module.js';
export { type OrderPage, OrdersService } from './orders.service.js';
export { PaymentsService } from './payments/payments.service.js';
export { withProviderTimeout, ReconciliationSchedule } from './payments/reconciliation-schedule.js';
export { type PayoutsHandler, PayoutsPort } from './payouts-port.js';
export { BEFORE_SALE_REASONS, returnReasonOf } from './returns/return-reasons.js';
export { ReturnsService } from './returns/returns.service.js';
export { TrackSalesService } from './returns/track-sales.service.js';
export { SaleRestorationService } from './sale-restoration.service.js';
export { SaleReversalService, type TakenBack } from './sale-reversal.service.js';
