import { Module } from '@nestjs/common';
import { HyperswitchClient } from './hyperswitch.client.js';

@Module({ providers: [HyperswitchClient], exports: [HyperswitchClient] })
export class HyperswitchModule {}
