import type { DomainEvent } from '#libs/platform/events';
import type { User } from './user.entity.js';

export function userEvent(type: 'user.registered' | 'user.updated', { id, username, role }: User): DomainEvent {
  return { type, data: { id, username, role }, audience: [id] };
}
