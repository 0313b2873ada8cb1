import { savedValue } from '@zk-docent/core/internal';

/** A value, and the option or variable that gave it. */
export interface Setting {
  value: string;
  source: string;
}

/** A variable without what a Windows editor or an env file leaves around it. Empty if unset. */
export function variable(name: string): string {
  return savedValue(process.env[name] ?? '');
}

/** What commander took from `flag` or else from the variable `name`, unless that is empty. */
export function setting(
  given: string | undefined,
  flag: string,
  name: string,
): Setting | undefined {
  const inherited = given === process.env[name];
  const value = inherited ? variable(name) : given;
  return value ? { value, source: inherited ? name : flag } : undefined;
}
