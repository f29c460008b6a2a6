import { Module } from '@nestjs/common';
import { AntivirusService } from './antivirus.service.js';

@Module({ providers: [AntivirusService], exports: [AntivirusService] })
export class AntivirusModule {}
