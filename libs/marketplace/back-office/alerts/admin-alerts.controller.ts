import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { ApiIdempotencyKey, IDEMPOTENCY_ERRORS, IdempotencyKeyHeader } from '#libs/platform/idempotency';
import { AdminAlertsService, type AlertPage } from './admin-alerts.service.js';
import { AlertsQuery, AlertView, ResolutionInput } from './alert.dto.js';

@ApiTags('Admin')
@Controller('admin/alerts')
export class AdminAlertsController {
  constructor(private readonly alerts: AdminAlertsService) {}

  @Get()
  @Access('admin')
  @Route({
    id: 'listAlerts',
    summary: 'List the money matters that need a person',
    description: 'Unknown outcomes, contradictions, mismatched amounts and failed transfers, newest first.',
    returns: paged('alerts', AlertView),
  })
  list(@Query() query: AlertsQuery): Promise<AlertPage> {
    return this.alerts.list(query);
  }

  @Post(':id/resolve')
  @Access('admin')
  @ApiIdempotencyKey()
  @Route({
    id: 'resolveAlert',
    summary: 'Act on an alert',
    description:
      'Every action is audited. `recheck`, and `retry` of a transfer, leave it open until the matter clears.',
    returns: wrapped('alert', AlertView),
    errors: {
      ...IDEMPOTENCY_ERRORS,
      409: { ...IDEMPOTENCY_ERRORS[409], alert_outdated: 'The alert is resolved already, or the matter has moved on.' },
    },
  })
  resolve(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: ResolutionInput,
    @IdempotencyKeyHeader() key: string | undefined,
  ): Promise<{ alert: AlertView }> {
    return this.alerts.resolve(caller.id, id, input, key);
  }
}
