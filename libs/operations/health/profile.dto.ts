import { IntField } from '#libs/platform/http';

export class ProfileQuery {
  @IntField({
    min: 1,
    max: 300,
    example: 5,
    optional: true,
    description: 'How long to sample. Unless given, 30 for the CPU and 5 for the heap.',
  })
  seconds?: number;
}
