import { ApiProperty, getSchemaPath } from '@nestjs/swagger';
import { ApiChoice, ApiInteger, ApiText } from '#libs/platform/http';

export class LivenessView {
  @ApiChoice(['ok']) status!: 'ok';
}

export class CheckView {
  @ApiChoice(['up', 'degraded', 'down', 'disabled'], {
    description: '`degraded`: it is away, and the API works without it. `disabled`: it is not configured.',
  })
  status!: 'up' | 'degraded' | 'down' | 'disabled';

  @ApiInteger(2, { required: false }) duration_ms?: number;

  @ApiInteger(0, { required: false, description: 'For `jobs`: how long the oldest due job has waited.' })
  lag_seconds?: number;
}

export class ReadinessView {
  @ApiChoice(['ok', 'degraded', 'error', 'shutting_down']) status!: 'ok' | 'degraded' | 'error' | 'shutting_down';

  @ApiProperty({
    type: 'object',
    additionalProperties: { $ref: getSchemaPath(CheckView) },
    example: { database: { status: 'up', duration_ms: 2 }, redis: { status: 'disabled' } },
  })
  details!: Record<string, CheckView>;
}

export class StatusView extends ReadinessView {
  @ApiText('1.0.0') version!: string;
  @ApiInteger(3600) uptime_seconds!: number;
}
