import { Module } from '@nestjs/common';
import { AccessModule } from './access/index.js';
import { AuthModule } from './auth/index.js';
import { BlocksModule } from './blocks/index.js';
import { ChatModule } from './chat/index.js';
import { UsersModule } from './users/index.js';

@Module({ imports: [AccessModule, AuthModule, UsersModule, BlocksModule, ChatModule] })
export class AccountsModule {}
