import { systemRuntime } from 'zk-docent';
import { Session } from '../src/session/session';

const T = 12_000;
let now, session, losses;

beforeEach(() => {
  jest.useFakeTimers();
  now = 0;
  losses = [];
  const handshake = {
    sessionId: 1n,
    password: Buffer.alloc(16),
    sessionTimeout: T,
    readOnly: false,
  };
  session = new Session({ ...systemRuntime, now: () => now }, handshake, 0xfffff);
  session.shookHands(0, T);
  session.reports.indirect = false;
  session.answered(0, true);
  session.hold({ lose: () => losses.push(now) });
});
afterEach(() => jest.useRealTimers());

/** A request sent at `sentAt` is answered at `at`. */
function answer(sentAt, at, committed) {
  now = at;
  session.answered(sentAt, committed);
  session.sample();
}

test('the window ends two thirds of a timeout after the send, however late the answer', () => {
  answer(1000, 5000, true);
  expect(session.validUntil).toBe(9000);
});

test('a handshake does not move it, since a deposed leader shakes hands too', () => {
  now = 5000;
  session.shookHands(5000, T);
  expect(session.validUntil).toBe(8000);
});

test('a server that agrees to a shorter timeout shortens it', () => {
  now = 1000;
  session.shookHands(1000, 3000);
  now = 3000;
  jest.advanceTimersByTime(2000);
  expect(losses).toEqual([3000]);
});

test('answers that no quorum committed do not move it', () => {
  answer(2000, 2001, false);
  answer(4000, 4001, false);
  expect(session.validUntil).toBe(8000);
});

test('it never passes a timeout after the last request that the leader has surely heard of', () => {
  answer(7000, 7001, true);
  // Its reply shows that the follower was asked about the last, and not that its answer arrived.
  answer(10_001, 10_002, true);
  expect(session.validUntil).toBe(T);
  answer(10_002, 10_003, true);
  expect(session.validUntil).toBe(10_002 + 8000);
});

test('a commit shows that only of what the follower had told before it was sent', () => {
  answer(7000, 7001, true);
  answer(10_001, 10_005, true);
  answer(10_004, 10_006, true);
  expect(session.validUntil).toBe(T);
});

test('behind an observer it takes both steps twice, with time for a ping before each', () => {
  session.reports.indirect = true;
  answer(7000, 7001, true);
  answer(8501, 8502, true);
  // Only now is the observer's report at the follower, whose own is due within an eighth.
  answer(8502, 8503, true);
  answer(10_002, 10_002, true);
  answer(10_003, 10_004, true);
  expect(session.validUntil).toBe(T);
  answer(10_004, 10_005, true);
  expect(session.validUntil).toBe(10_004 + 8000);
});

test('no report counts while it is unknown which way it takes', () => {
  session.reports.indirect = undefined;
  for (let time = 1000; time <= 11_000; time += 1000) answer(time, time, true);
  expect(session.validUntil).toBe(T);
});

test('it asks for one more commit when that would add much', () => {
  session.onShortWindow = jest.fn();
  answer(7000, 7001, true);
  expect(session.onShortWindow).not.toHaveBeenCalled();
  answer(10_001, 10_002, true);
  answer(10_002, 10_003, true);
  expect(session.onShortWindow).toHaveBeenCalledTimes(1);
});

test('holders are told at the end of the window, and not before', () => {
  answer(2000, 2001, true);
  now = 8000;
  jest.advanceTimersByTime(8000);
  expect(losses).toEqual([]);
  now = 10_000;
  jest.advanceTimersByTime(2000);
  expect(losses).toEqual([10_000]);
});

test('an answer that comes before the timer after a stall revives nothing', () => {
  answer(7999, 8001, true);
  expect(losses).toEqual([8001]);
});
