import { Module } from '@nestjs/common';
import { JwtModule } from '@nestjs/jwt';
import { ChatTokenService } from './chat-token.service.js';
import { ChatController } from './chat.controller.js';

@Module({ imports: [JwtModule.register({})], controllers: [ChatController], providers: [ChatTokenService] })
export class ChatModule {}
