import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { sumOf } from '#libs/marketplace/money';
import { amountOwed, applyChanges, entriesBetween, reversedAmount } from './transfer-amounts.js';
import type { SellerTransfer } from './seller-transfer.entity.js';

type Step = (transfer: SellerTransfer, size: number) => Partial<SellerTransfer>;

const IDLE = { operation: null, operationAmount: 0 };

const giveBack: Step = ({ amount, returnedAmount }, size) => ({
  returnedAmount: Math.min(returnedAmount + size, amount),
});

const clearDebt: Step = (transfer, size) =>
  transfer.operation === null && amountOwed(transfer) > 0
    ? { offsetAmount: transfer.offsetAmount + Math.min(size, amountOwed(transfer)) }
    : {};

const forfeit: Step = (transfer) =>
  transfer.operation === null ? { forfeitedAmount: transfer.forfeitedAmount + Math.max(amountOwed(transfer), 0) } : {};

const ask: Step = (transfer) =>
  transfer.operation === null && amountOwed(transfer) !== 0
    ? { operation: amountOwed(transfer) > 0 ? 'transfer' : 'reversal', operationAmount: Math.abs(amountOwed(transfer)) }
    : {};

const succeed: Step = ({ operation, operationAmount, recoveredAmount }) =>
  operation === 'transfer'
    ? { ...IDLE, sentAmount: operationAmount }
    : { ...IDLE, recoveredAmount: recoveredAmount + operationAmount };

const refuse: Step = ({ operation, operationAmount, debtAmount }) =>
  operation === 'transfer' ? { ...IDLE, status: 'failed' } : { ...IDLE, debtAmount: debtAmount + operationAmount };

function unsent(amount: number): SellerTransfer {
  const sums = { amount, returnedAmount: 0, offsetAmount: 0, sentAmount: 0, recoveredAmount: 0, debtAmount: 0 };
  return {
    ...sums,
    ...IDLE,
    forfeitedAmount: 0,
    status: 'pending',
    nextStepAt: null,
    dueAt: new Date(0),
  } as SellerTransfer;
}

it("leaves the seller exactly their share, in whatever order refunds and Stripe's responses arrive", () => {
  const sizes = fc.integer({ min: 1, max: 1000 });
  const steps = fc.array(fc.tuple(fc.constantFrom(giveBack, clearDebt, forfeit, ask, succeed, refuse), sizes), {
    size: 'medium',
  });
  const ending = [succeed, ask, succeed].map((step): [Step, number] => [step, 0]);
  const property = fc.property(sizes, steps, (amount, history) => {
    let transfer = unsent(amount);
    let booked = amount;
    for (const [step, size] of [...history, ...ending]) {
      const after = applyChanges(transfer, step(transfer, size));
      booked += sumOf(entriesBetween(transfer, after), (entry) => entry.amount);
      transfer = after;
    }
    const { returnedAmount, sentAmount, recoveredAmount, offsetAmount, debtAmount, forfeitedAmount } = transfer;
    expect(booked).toBe(amount - returnedAmount);
    expect(sentAmount - recoveredAmount + offsetAmount + forfeitedAmount - debtAmount).toBe(amount - returnedAmount);
    expect(Math.min(offsetAmount, sentAmount - recoveredAmount, reversedAmount(transfer))).toBeGreaterThanOrEqual(0);
    expect(transfer.status).toBe(returnedAmount + forfeitedAmount === amount && debtAmount === 0 ? 'reversed' : 'sent');
    expect(transfer.nextStepAt).toBeNull();
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
