import { afterAll, expect, it } from '@jest/globals';
import { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import { expectStatus } from '../../harness/client.js';
import { Cluster } from './cluster.js';
import { planOf } from './plan.js';
import { Population } from './population.js';
import { Simulation } from './simulation.js';
import { type Snapshot, sum } from './snapshot.js';
import { Tally } from './tally.js';

const plan = planOf(process.env);
const { seed } = plan;
const timeLimit = 400_000 + plan.operations * 200 + plan.kills * 20_000;

let cluster: Cluster | undefined;
afterAll(() => cluster?.stop());

/** Jest would hold back the output of `console` and wrap every line of it. */
const say = (line: string) => process.stderr.write(`${line}\n`);

function expectNone(problems: string[]) {
  expect({ seed, count: problems.length, first: problems.slice(0, 20) }).toEqual({ seed, count: 0, first: [] });
}

function countOutcomes({ files, books }: Snapshot) {
  return {
    sales: files.filter(({ order }) => order.paid_at).length,
    refunds: books.refunds.filter(({ truth }) => truth.money_moved).length,
    'refund requests': sum(files, ({ requests }) => requests.length),
    transfers: books.transfers.length,
    reversals: books.reversals.length,
  };
}

it(
  'keeps the books exact through lost messages, kills and cut connections',
  async () => {
    say(`Simulation with seed ${seed}: at least ${plan.operations} operations and ${plan.kills} kills`);
    cluster = await Cluster.prepare(plan);
    await cluster.start();
    const people = await Population.gather(cluster, new SeededRandom(seed), plan.operations);
    const simulation = new Simulation(cluster, people, plan);
    const { requests, moderator, saboteur, watch, occurrences } = simulation;
    const progress = setInterval(
      () => say(`${requests.operations.total} operations, ${saboteur.kills.total} kills`),
      60_000,
    );
    await simulation.run().finally(() => clearInterval(progress));
    say(`Operations: ${requests.operations}\nAnswers: ${requests.answers}`);
    say(`Measures: ${moderator.measures}`);
    say(`Kills: ${saboteur.kills}\nDatabase cuts: ${saboteur.cuts}`);

    const listed = new Tally();
    const errors = () => cluster!.members.flatMap((member) => member.errors);
    let { problems, snapshot } = await simulation.settle();
    expectNone([...problems, ...requests.surprises, ...moderator.breaches, ...watch.breaches, ...errors()]);
    // An alert excuses a difference only until it is resolved, and a decision can bring the next one to light.
    for (let round = 0; snapshot.alerts.length > 0 && round < 5; round++) {
      for (const { kind } of snapshot.alerts) listed.add(kind);
      await simulation.resolveAlerts(snapshot);
      ({ problems, snapshot } = await simulation.settle());
      expectNone([...problems, ...watch.breaches, ...errors()]);
    }
    expect(snapshot.alerts).toEqual([]);
    expect(await expectStatus(200, people.admin.api.get('/admin/ledger/verify'))).toMatchObject({
      ok: true,
      problems: [],
    });

    const outcomes = Object.entries({ ...countOutcomes(snapshot), ...(await occurrences.count()) });
    say(`Alerts resolved: ${listed}\nBooks agree on ${outcomes.map(([name, count]) => `${count} ${name}`).join(', ')}`);
    expect(outcomes.filter(([, count]) => count === 0)).toEqual([]);
  },
  timeLimit,
);
