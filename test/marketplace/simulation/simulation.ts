import { setTimeout as sleep } from 'node:timers/promises';
import { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import { expectStatus } from '../../harness/client.js';
import { audit } from './audit.js';
import type { Cluster } from './cluster.js';
import { ExclusivesWatch } from './exclusives-watch.js';
import { Market } from './market.js';
import { Moderator } from './moderator.js';
import { Occurrences } from './occurrences.js';
import type { Plan } from './plan.js';
import type { Population } from './population.js';
import { Requests } from './requests.js';
import { Saboteur } from './saboteur.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';

const ACTORS = 12;
const OPERATIONS_PER_CUT = 25;
const OPERATIONS_PER_MEASURE = 60;
const FAULT_RATE = 0.2;

/** How far past its plan a run goes on while chance has left something out. */
const EXTRA_OPERATIONS = 1000;

/** Stands for Stripe's 24 hours, in timeouts. It only has to outlast any one attempt at a transfer. */
const IDEMPOTENCY_KEY_LIFETIME = 15;

/** Settling ends as a failure when the number of differences has not reached a new low for this long. */
const PATIENCE = 45_000;

export class Simulation {
  readonly requests: Requests;
  readonly occurrences: Occurrences;
  readonly watch: ExclusivesWatch;
  readonly moderator: Moderator;
  readonly saboteur: Saboteur;
  private readonly market: Market;
  private readonly refusedReversals = new Set<string>();

  constructor(
    private readonly cluster: Cluster,
    private readonly people: Population,
    private readonly plan: Plan,
  ) {
    this.requests = new Requests(cluster);
    this.occurrences = new Occurrences(cluster);
    this.watch = new ExclusivesWatch(cluster);
    this.market = new Market(cluster, people, this.requests);
    this.moderator = new Moderator(cluster, people, this.requests, this.random('moderator'));
    this.saboteur = new Saboteur(cluster, this.random('saboteur'));
  }

  async run() {
    const { market, moderator, saboteur, requests, occurrences, people, plan } = this;
    await market.office.agreeFirstSplits(this.random('first splits'));
    const latecomers = [people.sellers[0]!, people.payees[0]!];
    for (const earner of people.earners) if (!latecomers.includes(earner)) await people.onboard(earner);
    await this.cluster.sandbox.chaos({ seed: plan.seed, rate: FAULT_RATE, max_delay: 1.5 * plan.timeout });
    let [hasBroken, hasAllOccurred] = [false, false];
    const isUnfinished = () =>
      requests.operations.total < plan.operations + (hasAllOccurred ? 0 : EXTRA_OPERATIONS) ||
      saboteur.kills.total < plan.kills;
    const repeat = async (step: () => Promise<unknown>, pause = 0) => {
      try {
        while (!hasBroken && isUnfinished()) {
          await step();
          await sleep(pause);
        }
      } catch (error) {
        hasBroken = true;
        throw error;
      }
    };
    const actors = Array.from({ length: ACTORS }, (_, number) => this.random(`actor ${number}`));
    // Paced by the work done and not by the clock, so that a slow machine gets the same mix.
    const progress = () => requests.operations.total;
    // A restart is costly, so a run that goes past its plan kills no more.
    const isKillDue = () =>
      saboteur.kills.total <= plan.kills &&
      progress() >= ((saboteur.kills.total + 1) * plan.operations) / (plan.kills + 2);
    const isCutDue = () => progress() >= (saboteur.cuts.total + 1) * OPERATIONS_PER_CUT;
    const isMeasureDue = () => progress() >= (moderator.measures.total + 1) * OPERATIONS_PER_MEASURE;
    await Promise.all([
      ...actors.map((random) => repeat(() => market.act(random))),
      repeat(async () => isKillDue() && saboteur.kill(), 100),
      repeat(async () => isCutDue() && saboteur.cut(), 100),
      repeat(async () => isMeasureDue() && moderator.act(), 100),
      repeat(async () => (hasAllOccurred ||= progress() >= plan.operations && (await occurrences.haveAll())), 500),
      repeat(() => this.watch.look(), 500),
      repeat(() => this.keepTime(), 5 * plan.timeout),
    ]);
    await saboteur.recover();
    await moderator.lift();
    await market.closeDisputes(this.random('last disputes'));
    await this.cluster.sandbox.chaos({ rate: 0 });
    await occurrences.count();
    // All of their transfers have had to wait.
    for (const earner of latecomers) await people.onboard(earner);
  }

  /** Waits for the books to agree, and gives the differences if they never do. */
  async settle() {
    let [fewest, deadline] = [Infinity, Infinity];
    for (; ; await sleep(this.plan.longestWait / 3)) {
      await this.keepTime();
      const undelivered = await this.cluster.sandbox.events({ state: 'pending' });
      await this.watch.look();
      const snapshot = await takeSnapshot(this.cluster, this.people);
      const problems = [
        ...audit(snapshot, {
          people: this.people,
          intents: this.requests.intents,
          refusedReversals: this.refusedReversals,
        }),
        ...undelivered.map(({ type, about }) => `${type} for ${about[0]} is not accepted`),
      ];
      if (problems.length === 0 || Date.now() > deadline) return { problems, snapshot };
      if (problems.length < fewest)
        [fewest, deadline] = [problems.length, Date.now() + PATIENCE + 2 * this.plan.longestWait];
      // A retry's turn may be minutes away, and so may the end of a key under which Stripe has stored a 500.
      for (const { type, about } of undelivered.slice(0, 50)) await this.cluster.sandbox.deliver(about[0]!, type);
      await this.cluster.sandbox.expireIdempotencyKeys({
        older_than: (IDEMPOTENCY_KEY_LIFETIME / 3) * this.plan.timeout,
      });
    }
  }

  /** Works through the list as an admin would after asking the processor what really happened. */
  async resolveAlerts({ alerts, books, files }: Snapshot) {
    for (const { id, kind, subject_id: subjectId, order_id: orderId } of alerts) {
      const order = files.find((file) => file.order.id === orderId)?.order;
      if (kind === 'refund_request_escalated') {
        const answer = await this.people.admin.api.post(`/marketplace/refund-requests/${subjectId}/decline`);
        if (answer.status !== 409) await expectStatus(200, answer);
        continue;
      }
      const hasMoved = books.refunds.some((refund) => refund.refund_id === subjectId && refund.truth.money_moved);
      // The unresolved refund is decided first, and may be the one that returns the item.
      if (['duplicate_purchase', 'return_failed'].includes(kind) && order.has_pending_refund) continue;
      const actions: Record<string, string> = {
        payment_mismatch: 'accept',
        refund_unresolved: hasMoved ? 'mark_succeeded' : 'mark_failed',
        transfer_failed: 'retry',
        transfer_unresolved: 'mark_failed',
        duplicate_purchase: 'retry',
        return_failed: 'retry',
        dispute_contradiction: 'accept',
        dispute_partial: 'accept',
      };
      const decision = { action: actions[kind] ?? 'dismiss', note: "Checked against the processor's records" };
      const answer = await this.people.admin.api.post(`/admin/alerts/${id}/resolve`, decision);
      // An earlier decision can have settled it.
      if (answer.status !== 409) await expectStatus(200, answer);
    }
  }

  private async keepTime() {
    const { sandbox } = this.cluster;
    await sandbox.expireIdempotencyKeys({ older_than: IDEMPOTENCY_KEY_LIFETIME * this.plan.timeout });
    // The sandbox forgets old calls.
    for (const { status, about } of await sandbox.calls(undefined, 'create_reversal')) {
      if (status === 400) for (const id of about) this.refusedReversals.add(id);
    }
  }

  private random(purpose: string) {
    return new SeededRandom(`${this.plan.seed} ${purpose}`);
  }
}
