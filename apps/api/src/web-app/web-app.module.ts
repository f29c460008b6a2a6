import { Module } from '@nestjs/common';
import { WebAppController } from './web-app.controller.js';
import { WebPageService } from './web-page.service.js';

@Module({ controllers: [WebAppController], providers: [WebPageService] })
export class WebAppModule {}
