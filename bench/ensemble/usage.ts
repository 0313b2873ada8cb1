// What a server has used so far. CPU time comes from /proc, so this needs Linux.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestServer } from 'zk-docent/testing';

/** The kernel reports CPU time in hundredths of a second. */
const CLOCK_TICK = 10;

/** Milliseconds of CPU, in all its threads. */
export function cpuTime({ pid }: TestServer): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[11]) + Number(fields[12])) * CLOCK_TICK;
}

/** Its last zxid, which goes up by one for each transaction as long as the leader stays. */
export async function lastZxid(server: TestServer): Promise<bigint> {
  const zxid = /^Zxid: (\S+)/m.exec(await server.command('srvr'))?.[1];
  if (!zxid) throw new Error(`${server.connectString} is not serving`);
  return BigInt(zxid);
}

/** The bytes in its transaction logs, without the zeros that it pads them with in advance. */
export async function logBytes(server: TestServer): Promise<number> {
  const folder = /^dataLogDir=(.+)$/m.exec(await server.command('conf'))?.[1];
  if (!folder) throw new Error(`${server.connectString} did not name the folder of its log`);
  const logs = readdirSync(folder).filter((name) => name.startsWith('log.'));
  return logs.reduce((sum, name) => sum + recordsEnd(readFileSync(join(folder, name))), 0);
}

/** After a header of 16 bytes, each record is a checksum of 8, a length of 4, its body and one more. */
function recordsEnd(log: Buffer): number {
  let end = 16;
  while (end + 12 <= log.length && log.readInt32BE(end + 8) > 0) {
    end += 13 + log.readInt32BE(end + 8);
  }
  return end;
}
