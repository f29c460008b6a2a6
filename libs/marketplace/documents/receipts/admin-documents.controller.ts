import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { paged, Route } from '#libs/platform/http';
import { AdminDocumentsQuery, DocumentView } from './document.dto.js';
import { type DocumentPage, DocumentsService } from './documents.service.js';

@ApiTags('Admin')
@Controller('admin/documents')
export class AdminDocumentsController {
  constructor(private readonly documents: DocumentsService) {}

  @Get()
  @Access('admin')
  @Route({
    id: 'searchDocuments',
    summary: 'Find receipts and credit notes',
    description: 'Newest first, those of deleted accounts too. The period is that of their issue.',
    returns: paged('documents', DocumentView),
  })
  search(@CurrentCaller() caller: Caller, @Query() query: AdminDocumentsQuery): Promise<DocumentPage> {
    return this.documents.search(caller, query);
  }
}
