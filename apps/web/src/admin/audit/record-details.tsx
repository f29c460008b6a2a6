import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount } from 'veza/client';
import { formatTime, humanise } from '../../components/format';
import { isUuid, OrderLink, shortId, TextLink } from '../parts/text';
import { UserLink } from '../users/user-link';

const USER_TYPES = ['user', 'seller', 'buyer', 'owner', 'payee'];
const CODE_FIELDS = ['kind', 'action', 'type', 'code', 'step', 'stage', 'category', 'outcome', 'fields'];

/** The thing that an id stands for, by name or as a link where that is possible. */
export function Reference({ type, id }: { type: string; id: string }): ReactNode {
  const whole = `${humanise(type)} ${id}`;
  if (!isUuid(id)) return <bdi>{whole}</bdi>;
  if (USER_TYPES.includes(type)) return <UserLink id={id} />;
  if (type === 'order') return <OrderLink id={id} />;
  const name = `${humanise(type)} ${shortId(id)}`;
  return ['track', 'release', 'playlist'].includes(type) ? <TextLink to={`/${type}s/${id}`}>{name}</TextLink> : name;
}

function toText(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((each) => toText(name, each)).join(', ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') {
    const parts = Object.entries(value ?? {}).map(([key, each]) => `${humanise(key)} ${toText(key, each)}`);
    return parts.length > 0 ? `(${parts.join(', ')})` : 'none';
  }
  if (isUuid(value)) return shortId(value);
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) && Date.parse(value)) return formatTime(value);
  return CODE_FIELDS.includes(name) ? humanise(value) : value;
}

/** An audit record's details, whose fields differ from action to action. */
export function RecordDetails({ details, omit }: { details: object; omit?: string }): ReactNode {
  const { currency } = details as { currency?: unknown };
  const isMoney = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency) && 'amount' in details;
  const show = (name: string, value: unknown): ReactNode => {
    const type = name.replace(/_id$/, '');
    if (isMoney && name.endsWith('amount') && typeof value === 'number') return formatAmount(value, currency);
    if (isUuid(value) && [...USER_TYPES, 'order', 'track'].includes(type)) return <Reference type={type} id={value} />;
    return toText(name, value);
  };
  const shown = Object.entries(details).filter(
    ([name, value]) => value !== null && name !== omit && !(isMoney && name === 'currency'),
  );
  shown.sort(([a], [b]) => a.localeCompare(b));
  if (shown.length === 0) return null;
  return (
    <div>
      {shown.map(([name, value]) => (
        <Text key={name} size="sm" style={{ overflowWrap: 'anywhere' }}>
          <Text span inherit c="dimmed">
            {humanise(name.replace(/_id(s?)$/, '$1'))}:
          </Text>{' '}
          <bdi>{show(name, value)}</bdi>
        </Text>
      ))}
    </div>
  );
}
