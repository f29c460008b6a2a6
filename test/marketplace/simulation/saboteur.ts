import { setTimeout as sleep } from 'node:timers/promises';
import type { Operation } from '../../../apps/sandbox/src/faults/fault.js';
import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Cluster, Member } from './cluster.js';
import { Tally } from './tally.js';

type Side = 'before' | 'after';

/**
 * A process can die with a transaction lost or committed, and with a provider's call unseen or carried out. Every
 * other moment leaves the same state as one of these.
 */
const PHASES: [Operation | 'commit', Side][] = [
  ['create_refund', 'after'],
  ['create_transfer', 'after'],
  ['commit', 'after'],
  ['create_payment', 'after'],
  ['create_reversal', 'after'],
  ['commit', 'before'],
  ['create_refund', 'before'],
  ['create_transfer', 'before'],
  ['get_refund', 'after'],
  ['create_payment', 'before'],
  ['create_reversal', 'before'],
  ['get_payment', 'after'],
];

/** How long to wait for a phase to come before aiming at the next. */
const PATIENCE = 5000;

/** Kills processes and cuts their database connections. */
export class Saboteur {
  readonly kills = new Tally();
  readonly cuts = new Tally();
  private readonly restarts: Promise<void>[] = [];
  private turn = 0;

  constructor(
    private readonly cluster: Cluster,
    private readonly random: SeededRandom,
  ) {}

  /** Aims at the next phase, and if it comes kills the process that is in it and starts that again. */
  async kill() {
    const [phase, side] = PHASES[this.turn++ % PHASES.length]!;
    const victim = await (phase === 'commit' ? this.killAtCommit(side) : this.killInCall(phase, side));
    if (!victim) return;
    this.kills.add(`${side} ${phase}`);
    const restart = victim.start();
    // `recover` reports a failure.
    restart.catch(() => undefined);
    this.restarts.push(restart);
  }

  /** Waits until every victim is up again. */
  async recover() {
    await Promise.all(this.restarts);
  }

  async cut() {
    const member = this.pickRunning();
    if (!member) return;
    const moment = this.random.pick(['before', 'after', 'any'] as const);
    const cut = () => member.database.cutConnections();
    if (moment === 'any') cut();
    else if (!(await this.atCommit(member, moment, cut))) return;
    this.cuts.add(moment === 'any' ? 'at random' : `${moment} commit`);
  }

  private pickRunning() {
    const running = this.cluster.members.filter(({ isUp, database }) => isUp && !database.onRequest);
    return running.length > 0 ? this.random.pick(running) : undefined;
  }

  private async killAtCommit(side: Side) {
    const member = this.pickRunning();
    if (!member) return undefined;
    let ended: Promise<void> | undefined;
    await this.atCommit(member, side, () => {
      ended = member.kill();
      member.database.cutConnections();
    });
    return ended?.then(() => member);
  }

  private async killInCall(on: Operation, hold: Side) {
    const fault = await this.cluster.sandbox.fault({ on, hold });
    let victim: Member | undefined;
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(100)) {
      const { caught, held } = await fault.report();
      if (held === 0) continue;
      victim = this.cluster.members.find(({ name, isUp }) => isUp && name === caught[0].caller);
      break;
    }
    await victim?.kill();
    // A call held before its effect now takes effect, with nobody left to hear the answer.
    await fault.release();
    return victim;
  }

  /** Strikes as the member's next COMMIT passes its proxy: before PostgreSQL gets it, or before the answer returns. */
  private atCommit(member: Member, side: Side, strike: () => void) {
    const { database } = member;
    return new Promise<boolean>((resolve) => {
      const end = (hasStruck: boolean) => {
        clearTimeout(timer);
        database.onRequest = undefined;
        resolve(hasStruck);
      };
      const timer = setTimeout(end, PATIENCE, false);
      database.onRequest = (data) => {
        if (!member.isUp || !data.includes('COMMIT\0')) return;
        if (side === 'before') strike();
        else queueMicrotask(strike);
        end(true);
      };
    });
  }
}
