import { AsyncLocalStorage } from 'node:async_hooks';

export interface RequestContext {
  readonly requestId: string;
  /** The client's address; jobs have none. */
  readonly address?: string;
}

/** Follows a request through its promises and into its jobs, for logs and audit records. */
export const requestContext = new AsyncLocalStorage<RequestContext>();
