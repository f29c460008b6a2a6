import { ApiText } from '#libs/platform/http';

export class MessageView {
  @ApiText('Done.', { description: 'Fit to show to the user.' }) message!: string;
}
