import { ApiInteger, ApiText } from '#libs/platform/http';

export class ChatTokenView {
  @ApiText('eyJhbGciOiJIUzI1NiJ9.e30.signature') token!: string;
  @ApiInteger(300, { description: 'Seconds within which to connect.' }) expires_in!: number;

  @ApiText('wss://chat.example.com/ws', { nullable: true, description: 'Null while CHAT_SERVER_URL is unset.' })
  ws_url!: string | null;
}
