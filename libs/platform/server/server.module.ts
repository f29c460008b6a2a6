import { Global, Module } from '@nestjs/common';
import { ShutdownState } from './shutdown-state.js';

@Global()
@Module({ providers: [ShutdownState], exports: [ShutdownState] })
export class ServerModule {}
