import { ApiProperty } from '@nestjs/swagger';

export class WaveformView {
  @ApiProperty({
    type: [Number],
    example: [0.012, 0.481, 0.903],
    description: 'The loudest sample, from 0 to 1, of each of up to 2000 equal stretches.',
  })
  peaks!: number[];

  @ApiProperty({ type: Number, example: 214.6, description: 'Of what the caller hears, which may be the preview.' })
  duration_seconds!: number;

  @ApiProperty({ type: Number, example: -14.2, nullable: true })
  loudness_lufs!: number | null;

  @ApiProperty({ type: Number, example: 0.4, nullable: true, required: false })
  true_peak_dbtp?: number | null;
}
