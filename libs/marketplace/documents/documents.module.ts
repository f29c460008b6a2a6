import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { UsersModule } from '#libs/accounts/users';
import { OrdersModule } from '#libs/marketplace/orders';
import { EventsModule } from '#libs/platform/events';
import { Agreement } from './agreements/agreement.entity.js';
import { AgreementsController } from './agreements/agreements.controller.js';
import { AgreementsRepository } from './agreements/agreements.repository.js';
import { AgreementsService } from './agreements/agreements.service.js';
import { DocumentsPersonalData } from './documents-personal-data.js';
import { AdminDocumentsController } from './receipts/admin-documents.controller.js';
import { DocumentDraftsRepository } from './receipts/document-drafts.repository.js';
import { DocumentDraftsService } from './receipts/document-drafts.service.js';
import { DocumentIssuer } from './receipts/document-issuer.js';
import { DocumentNumbersRepository } from './receipts/document-numbers.repository.js';
import { Document } from './receipts/document.entity.js';
import { DocumentsController } from './receipts/documents.controller.js';
import { DocumentsRepository } from './receipts/documents.repository.js';
import { DocumentsService } from './receipts/documents.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Agreement, Document]), EventsModule, OrdersModule, UsersModule],
  controllers: [AgreementsController, DocumentsController, AdminDocumentsController],
  providers: [
    AgreementsRepository,
    AgreementsService,
    DocumentDraftsRepository,
    DocumentDraftsService,
    DocumentIssuer,
    DocumentNumbersRepository,
    DocumentsPersonalData,
    DocumentsRepository,
    DocumentsService,
  ],
  exports: [DocumentsService],
})
export class DocumentsModule {}
