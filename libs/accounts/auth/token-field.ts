import { text } from '#libs/platform/http';

export const TOKEN = text({ max: 1024, example: 'Zk1xS2h0b3JkZXItZXhhbXBsZQ' });
