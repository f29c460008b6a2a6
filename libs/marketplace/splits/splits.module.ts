import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { TracksModule } from '#libs/catalog/tracks';
import { EventsModule } from '#libs/platform/events';
import { SplitShare } from './split-share.entity.js';
import { SplitStateMachine } from './split-state-machine.js';
import { Split } from './split.entity.js';
import { SplitsPersonalData } from './splits-personal-data.js';
import { SplitsController } from './splits.controller.js';
import { SplitsRepository } from './splits.repository.js';
import { SplitsService } from './splits.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Split, SplitShare]), AuditModule, EventsModule, TracksModule, UsersModule],
  controllers: [SplitsController],
  providers: [SplitsPersonalData, SplitsRepository, SplitsService, SplitStateMachine],
})
export class SplitsModule {}
