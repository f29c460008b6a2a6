import type { ZodType } from 'zod';

/** Returns the raw value of another setting, or its default. */
export type ReadSetting = (name: string) => string | undefined;

/** A default that depends on other settings. `about` is how the manual words it. */
export interface ComputedDefault {
  about: string;
  compute: (read: ReadSetting) => string | undefined;
}

export interface Definition<Value = unknown> {
  about: string;
  format: ZodType<Value, string>;
  default?: string | ComputedDefault;
  /** `true`, or a function that returns the reason why the setting cannot be left out. */
  required?: true | ((read: ReadSetting) => string | false);
  /** A switch that weakens a protection: staging and production refuse to start with it on. */
  developmentOnly?: true;
  /** A stricter policy than the default. `veza init` writes `value`; `veza doctor` warns of any other with `risk`. */
  recommended?: { value: string; risk: string };
  /** A secret that `veza init` makes up. */
  generated?: true;
}

export type Definitions = Record<string, Definition>;

export function isDeployed(read: ReadSetting): boolean {
  return ['staging', 'production'].includes(read('APP_ENV')?.toLowerCase() ?? '');
}

export function sameAs(name: string): ComputedDefault {
  return { about: name, compute: (read) => read(name) };
}

export function onWhenSet(name: string): ComputedDefault {
  return { about: `on when ${name} is set`, compute: (read) => String(read(name) !== undefined) };
}

export function byEnvironment(local: string, deployed: string): ComputedDefault {
  return {
    about: `${local} in development and test, ${deployed} in staging and production`,
    compute: (read) => (isDeployed(read) ? deployed : local),
  };
}

export function neededWith(name: string): (read: ReadSetting) => string | false {
  return (read) => read(name) !== undefined && `${name} is set`;
}
