import { Paper, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { formatTime, humanise } from '../../components/format';
import { countryName } from '../../components/countries';
import { UserLink } from '../users/user-link';

const ACCOUNTS: Record<Schemas['LedgerEntryView']['account'], string> = {
  provider_clearing: 'Buyers’ money at the provider',
  platform_fees: 'Platform fees',
  platform_adjustments: 'Platform gains and losses',
  tax_payable: 'Tax owed to',
  seller_payable: 'Owed to',
  seller_paid_out: 'Paid out to',
  seller_reversals: 'To take back from',
  seller_debt: 'Debt of',
};

export function Postings({ postings }: { postings: Schemas['PostingView'][] }): ReactNode {
  return postings.map(({ reference, kind, entries, created_at: at }) => (
    <Paper key={reference} withBorder p="xs">
      <Table aria-label={`Posting: ${humanise(kind)}`} withRowBorders={false} verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>
              {humanise(kind)}{' '}
              <Text span inherit c="dimmed" fw={400}>
                {formatTime(at)}
              </Text>
            </Table.Th>
            <Table.Th ta="right" w="20%">
              Debit
            </Table.Th>
            <Table.Th ta="right" w="20%">
              Credit
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {entries.map(({ account, seller_id: seller, tax_country: country, amount, currency }, index) => (
            <Table.Tr key={index}>
              <Table.Td>
                {ACCOUNTS[account]} {seller && <UserLink id={seller} />} {country && countryName(country)}
              </Table.Td>
              <Table.Td ta="right">{amount < 0 && formatAmount(-amount, currency)}</Table.Td>
              <Table.Td ta="right">{amount > 0 && formatAmount(amount, currency)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  ));
}
