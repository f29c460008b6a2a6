export { owed, revise } from './position.js';
export type { SellerTransfer } from './seller-transfer.entity.js';
export { toTransferView, TransferView } from './transfer-view.dto.js';
export { TransfersService } from './transfers.service.js';
export { TransfersModule } from './transfers.module.js';
export { type Shares, TransfersRepository } from './transfers.repository.js';
