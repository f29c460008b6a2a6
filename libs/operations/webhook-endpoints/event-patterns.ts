import { EVENT_TYPES, type EventType } from '#libs/platform/events';

function familyOf(type: EventType): string {
  return type.replace(/\..*/, '.*');
}

/** What an endpoint may subscribe to: one type, a family such as `order.*`, or `*`. */
export const EVENT_PATTERNS = [...EVENT_TYPES, ...new Set(EVENT_TYPES.map(familyOf)), '*'];

export function isSubscribed(patterns: string[], type: EventType): boolean {
  return patterns.some((pattern) => pattern === type || pattern === '*' || pattern === familyOf(type));
}
