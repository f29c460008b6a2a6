import { type Reply, toReply, type Request, type Route } from '../http/route.js';
import type { Timers } from '../timers.js';
import type { Outbox } from '../webhooks/outbox.js';
import type { Chaos } from './chaos.js';
import type { CallFault, Operation } from './fault.js';
import type { Matched, ScriptedFaults } from './scripted-faults.js';

export interface Call {
  operation: Operation;
  /** The ids and references that the call is about, its own object first. */
  about: string[];
  input: Record<string, unknown>;
  idempotency_key: string | null;
  /** What follows a `.` in the API key: callers can add a name there to be told apart. */
  caller: string | null;
  /** Null while the call is in flight. */
  status: number | 'reset' | null;
}

export interface ProviderRoute<Input> {
  at: string;
  operation: Operation;
  about(input: Input, id: string): unknown[];
  handle(input: Input, id: string, fault: CallFault): unknown;
}

/** What differs between the two providers. */
export interface Protocol<Input> {
  apiKey: string;
  readApiKey(request: Request): string | undefined;
  readInput(request: Request): Input;
  error(error: NonNullable<CallFault['error']>): Reply;
  /** Waits, then executes the call, unless a stored response is replayed for its idempotency key. */
  run(request: Request, about: string[], wait: () => Promise<void>, execute: () => Reply): Promise<Reply>;
}

const CALLS_KEPT = 20_000;

/** These errors come from the provider's proxy or rate limiter, so they are not stored under an idempotency key. */
const isEdgeError = (status: number): boolean => status > 500 || [401, 409, 429].includes(status);

/** Every provider call passes through here: it is authenticated, recorded and has any matching fault applied. */
export class Gateway {
  private recent: Call[] = [];
  /** Related ids of objects that a fault may have kept from being created, so that faults match later look-ups too. */
  private readonly faultedIds = new Map<string, string[]>();

  constructor(
    private readonly scriptedFaults: ScriptedFaults,
    private readonly chaos: Chaos,
    private readonly outbox: Outbox,
    private readonly timers: Timers,
  ) {}

  get calls(): readonly Call[] {
    return this.recent;
  }

  routes<Input extends Call['input']>(protocol: Protocol<Input>, routes: ProviderRoute<Input>[]): Route[] {
    return routes.map((route) => ({ at: route.at, handle: (request) => this.serve(protocol, route, request) }));
  }

  private async serve<Input extends Call['input']>(
    protocol: Protocol<Input>,
    route: ProviderRoute<Input>,
    request: Request,
  ): Promise<Reply | 'reset'> {
    const [key, caller = null] = protocol.readApiKey(request)?.split('.') ?? [];
    if (key !== protocol.apiKey) return protocol.error({ status: 401 });
    const input = protocol.readInput(request);
    const about =
      this.faultedIds.get(request.id) ?? route.about(input, request.id).filter((id) => typeof id === 'string');
    const idempotencyKey = request.headers['idempotency-key']?.toString() ?? null;
    const call: Call = {
      operation: route.operation,
      about,
      input,
      idempotency_key: idempotencyKey,
      caller,
      status: null,
    };
    if (this.recent.push(call) > 2 * CALLS_KEPT) this.recent = this.recent.slice(-CALLS_KEPT);

    const scripted = this.scriptedFaults.forCall(call);
    if (scripted && about[0]) this.faultedIds.set(about[0], about);
    const fault: Matched<CallFault> = scripted ?? this.chaos.forCall(route.operation) ?? {};
    const error = fault.error && protocol.error(fault.error);
    const providerError = error && !isEdgeError(error.status) ? error : undefined;
    const wait = async (): Promise<void> => {
      if (fault.lag) await this.timers.sleep(fault.lag);
      if (fault.hold === 'before') await fault.released?.();
    };
    const execute = (): Reply => {
      if (providerError && !fault.applied) return providerError;
      const reply = toReply(() => route.handle(input, request.id, fault));
      return providerError ?? reply;
    };

    const replacement = fault.reset ? 'reset' : providerError ? undefined : error;
    const result =
      replacement && !fault.applied
        ? await wait().then(() => replacement)
        : await protocol.run(request, about, wait, execute);
    if (fault.webhook_first) await this.outbox.waitForFirstAttempts(about[0] ?? '');
    if (fault.delay) await this.timers.sleep(fault.delay);
    if (fault.hold === 'after') await fault.released?.();
    const reply = replacement ?? result;
    call.status = reply === 'reset' ? reply : reply.status;
    return reply;
  }
}
