import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { paged, Route } from '#libs/platform/http';
import { TaxEvidenceQuery, TaxEvidenceView } from './tax-evidence.dto.js';
import { type TaxEvidencePage, TaxEvidenceService } from './tax-evidence.service.js';

@ApiTags('Admin')
@Controller('admin/tax-evidence')
export class TaxEvidenceController {
  constructor(private readonly evidence: TaxEvidenceService) {}

  @Get()
  @Access('admin')
  @Route({
    id: 'listTaxEvidence',
    summary: 'List the evidence of where buyers were',
    description: 'One entry for each paid order that was made with tax on. It holds for all its items.',
    returns: paged('evidence', TaxEvidenceView),
  })
  list(@Query() query: TaxEvidenceQuery): Promise<TaxEvidencePage> {
    return this.evidence.list(query);
  }
}
