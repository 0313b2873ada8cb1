import { savedValue } from '@zk-docent/core/internal';
import { misuse } from '../failure';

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

/** A variable that is on or off. A value that is not understood must not turn TLS off, for one. */
export function switchedOn(name: string): boolean {
  const value = variable(name);
  if (!/^(|0|1|true|false)$/i.test(value)) misuse(`${name} must be 1 or 0`);
  return /^(1|true)$/i.test(value);
}
