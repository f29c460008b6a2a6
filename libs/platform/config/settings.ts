import type { output } from 'zod';
import type { Definition } from './definition.js';
import { accounts } from './definitions/accounts.js';
import { audio } from './definitions/audio.js';
import { operations } from './definitions/operations.js';
import { payments } from './definitions/payments.js';
import { server } from './definitions/server.js';

export const SETTING_GROUPS = { server, accounts, audio, payments, operations };

export const DEFINITIONS = { ...server, ...accounts, ...audio, ...payments, ...operations };

type ValueOf<D extends Definition> = D extends { default: unknown } | { required: true }
  ? output<D['format']>
  : output<D['format']> | undefined;

type Values = { readonly [Name in keyof typeof DEFINITIONS]: ValueOf<(typeof DEFINITIONS)[Name]> };

/** The checked settings under their environment names. Durations are in milliseconds, sizes in bytes. */
export class Settings extends (Object as unknown as new () => Values) {
  /** True in staging and production. */
  declare readonly isDeployed: boolean;
}
