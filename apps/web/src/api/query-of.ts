import type { operations } from 'veza/client';

/** The query parameters of one of the API's operations. */
export type QueryOf<Operation extends keyof operations> = NonNullable<operations[Operation]['parameters']['query']>;
