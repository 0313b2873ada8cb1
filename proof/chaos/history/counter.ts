import { DOCENT_SEATS, laneOf } from '../plan';
import { type History, seatsOf, type Violation } from './events';

/**
 * From one confirmed update of a seat to its next, its lane rises by one, and by at most one more
 * for each update between them whose outcome is unknown. An unknown update cannot land later than
 * that, since it is a versioned write. So old doubts leave no slack for a new mistake to hide in.
 */
export function checkCounter(history: History): Violation[] {
  const seats = seatsOf(history);
  const types = ['adding', 'added', 'not-added', 'end'];
  const updates = history.filter(({ type }) => types.includes(type)).sort((a, b) => a.at - b.at);
  const violations: Violation[] = [];
  for (const seat of DOCENT_SEATS) {
    let known = 0;
    // Begun, and neither confirmed nor failed. That covers one whose worker was killed.
    let open = 0;
    const observe = (value: string, confirmed: number, where: string): void => {
      const lane = laneOf(BigInt(value), seat);
      const [least, most] = [known + confirmed, known + open];
      if (lane < least || lane > most) {
        const what = lane < least ? 'lost' : 'doubled, or applied though it failed';
        const detail = `an update of seat ${seat} was ${what}: ${where} it counts ${lane}, not ${least} to ${most}`;
        violations.push({ check: 'counter', detail });
      }
      [known, open] = [lane, 0];
    };
    for (const event of updates) {
      if (event.type === 'end') observe(event.counter, 0, 'at the end');
      else if (seats.get(event.by) !== seat) continue;
      else if (event.type === 'adding') open++;
      else if (event.type === 'added') observe(event.value, 1, `at ${event.at}`);
      else if (event.type === 'not-added' && event.outcome === 'failed') open--;
    }
  }
  return violations;
}
