import { withTimeout } from '#libs/platform/observability';

const PATIENCE = 30_000;

/** Tells a flow that Veza has accepted the next webhook about a payment, which it does only after the commit. */
export class Webhooks {
  private readonly waiting = new Map<string, () => void>();

  hear(about: string[]): void {
    for (const id of about) this.waiting.get(id)?.();
  }

  async after(paymentId: string, cause: () => Promise<unknown>): Promise<void> {
    const accepted = new Promise<void>((resolve) => this.waiting.set(paymentId, resolve));
    await Promise.all([cause(), withTimeout(PATIENCE, accepted)]);
    this.waiting.delete(paymentId);
  }
}
