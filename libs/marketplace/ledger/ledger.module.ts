import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { LedgerEntry } from './ledger-entry.entity.js';
import { LedgerRepository } from './ledger.repository.js';
import { SellerBalance } from './seller-balance.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([LedgerEntry, SellerBalance])],
  providers: [LedgerRepository],
  exports: [LedgerRepository],
})
export class LedgerModule {}
