import { parseConnectString } from '@zk-docent/core/internal';
import type { Command } from 'commander';
import { examples } from '../arguments';
import { isDefaultAddress, TRY_DEV } from '../connection/absent-server';
import { act, type GlobalOptions, serversOf } from '../connection/options';
import { ExitCode } from '../exit-code';
import { Failure } from '../failure';
import { printJson, printLines } from '../terminal/output';
import { type Cell, printTable } from '../terminal/table';
import { tlsOf } from '../tls/options';
import { type Report, reportOf } from './report';
import { ask, type Target } from './words';

const HEADER = 'SERVER ROLE VERSION LATENCY CONNECTIONS OUTSTANDING NODES WATCHES EPHEMERALS ZXID';

async function examine(target: Target): Promise<Report> {
  const { host, port } = target;
  const server = `${host.includes(':') ? `[${host}]` : host}:${port}`;
  try {
    const srvr = await ask(target, 'srvr');
    return reportOf(server, srvr, await ask(target, 'mntr').catch(() => ''));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const note = `${code ?? message}; check the address, the TLS options and that the server runs`;
    return { ...reportOf(server, '', ''), note };
  }
}

function row(report: Report): Cell[] {
  const { server, state, role, version, latency, connections, outstanding, nodes } = report;
  const times = latency && `${latency.min}/${latency.avg.toFixed(1)}/${latency.max}ms`;
  const counts = [connections, outstanding, nodes, report.watches, report.ephemerals, report.zxid];
  return [
    server,
    role ? { text: role, colour: 'green' } : { text: state, colour: 'red' },
    ...[version, times, ...counts].map((value) => value ?? '-'),
  ];
}

async function status(options: GlobalOptions): Promise<void> {
  const { hosts } = parseConnectString(serversOf(options));
  const shared = { tls: await tlsOf(options), timeout: options.connectTimeout };
  const reports = await Promise.all(hosts.map((host) => examine({ ...host, ...shared })));
  const line = ({ server, note }: Report): string => `${server}: ${note}`;
  if (options.json) await printJson(reports);
  else {
    await printTable(HEADER.split(' '), reports.map(row));
    await printLines(reports.filter(({ note }) => note).map(line));
  }
  const ailing = reports.filter(({ state }) => state !== 'serving');
  if (!ailing[0]) return;
  const dark = reports.every(({ state }) => state === 'unreachable');
  const message = `${ailing.length} of ${reports.length} servers gave no role. ${line(ailing[0])}`;
  const local = ailing[0].note?.includes('ECONNREFUSED') && isDefaultAddress(serversOf(options));
  throw new Failure(
    local ? `${message}; ${TRY_DEV}` : message,
    dark ? ExitCode.UNREACHABLE : ExitCode.FAILED,
  );
}

export function addStatus(program: Command): void {
  program
    .command('status')
    .description("show each server's role, latency (min/avg/max) and counts")
    .addHelpText('after', examples('docent status --connect zk1:2181,zk2:2181,zk3:2181'))
    .action(act(status));
}
