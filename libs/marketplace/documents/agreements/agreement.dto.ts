import { ApiProperty } from '@nestjs/swagger';
import { ApiId, ApiText, ApiTime } from '#libs/platform/http';

export class AgreementView {
  @ApiId() license_id!: string;
  @ApiText('Night Drive') title!: string;

  @ApiText('https://veza.example.com/api/v1/marketplace/licenses/3f2b8c1e/agreement?grant=Zm9v', {
    description: 'Opens with no headers for an hour.',
  })
  url!: string;

  @ApiTime({ nullable: true }) revoked_at!: Date | null;
}

export class AgreementsView {
  @ApiProperty({ type: [AgreementView] }) agreements!: AgreementView[];
}
