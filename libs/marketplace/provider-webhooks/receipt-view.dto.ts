import { ApiProperty } from '@nestjs/swagger';

export class ReceiptView {
  @ApiProperty({ example: true }) received!: boolean;
}
