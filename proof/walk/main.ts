import { parseArgs } from 'node:util';
import { KINDS, SEATINGS } from './scenarios';
import { walk } from './walk';

const options = {
  faults: { type: 'string', default: '2' },
  only: { type: 'string', default: '' },
} as const;
const { values } = parseArgs({ options });
const faults = Number(values.faults);
if (!Number.isInteger(faults) || faults < 0) throw new Error('--faults takes a whole number');

let total = 0;
for (const [kind, scenario] of Object.entries(KINDS)) {
  for (const [seating, clients] of Object.entries(SEATINGS)) {
    const title = `${kind}, on ${seating}`;
    if (!title.includes(values.only)) continue;
    const states = walk({ ...scenario, clients, faults });
    console.log(`${title}: ${states} states`);
    total += states;
  }
}
if (total === 0) throw new Error(`no scenario's title has "${values.only}"`);
console.log(`${total} states with up to ${faults} faults, and no violation`);
