import type { Command } from 'commander';
import { examples } from '../arguments';
import { connected } from '../connection/session';
import { destructive } from '../terminal/change';
import { clear, revoke } from './free';
import { prune } from './prune';
import { list, show } from './show';

const LOCK = 'a lock, a semaphore, an election, or a pattern';
const ONE = ['--node <name>', 'only the holder with this node'] as const;

export function addLocks(program: Command): void {
  const locks = program
    .command('locks')
    .description('see, free and tidy locks, semaphores and elections')
    .addHelpText('after', examples('docent locks list /locks', 'docent locks show /locks/nightly'));
  locks
    .command('list')
    .description('list all that are held, and jobs and partitioners, at or below a node')
    .argument('[root]', 'a node or a pattern', '/')
    .addHelpText('after', examples('docent locks list /locks --json'))
    .action(connected(list));
  locks
    .command('show')
    .description("show the holders and the waiters, a job's last run, or the partitions")
    .argument('<path>', LOCK)
    .addHelpText('after', examples('docent locks show /locks/nightly'))
    .action(connected(show));
  destructive(locks.command('revoke'))
    .description('ask the holders to let go')
    .argument('<path>', LOCK)
    .option(...ONE)
    .addHelpText('after', examples('docent locks revoke /locks/nightly'))
    .action(connected(revoke));
  destructive(locks.command('clear'))
    .description("delete the holders' nodes, though they may still be at work")
    .argument('<path>', LOCK)
    .option(...ONE)
    .addHelpText('after', examples('docent locks clear --dry-run /locks/nightly'))
    .action(connected(clear));
  destructive(locks.command('prune'))
    .summary('remove idle, empty lock folders below a node')
    .description(
      'Remove the folders below a node that have had children, and now have no children or data. ' +
        'A kazoo Lock object whose folder is removed fails from then on, so leave those out.',
    )
    .argument('<root>', 'a node or a pattern; it is kept')
    .addHelpText('after', examples('docent locks prune --dry-run /locks'))
    .action(connected(prune));
}
