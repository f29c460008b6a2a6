import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MailOutage } from './mail-outage.entity.js';
import { MailOutagesRepository } from './mail-outages.repository.js';
import { MailService } from './mail.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([MailOutage])],
  providers: [MailOutagesRepository, MailService],
  exports: [MailService],
})
export class MailModule {}
