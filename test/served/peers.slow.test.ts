import { serveFake } from 'zk-docent/testing';

// The suites that run real Curator and real kazoo, with the served fake as their server.
const SUITES = [
  'test/interop/curator',
  'test/interop/kazoo',
  'packages/recipes/test/values/curator',
  'packages/recipes/test/values/kazoo',
  'packages/recipes/test/membership/curator',
];

let server;
beforeAll(async () => {
  server = await serveFake({ reapInterval: 100 });
  // Jest gives each file a copy of the environment.
  process.env.DOCENT_TEST_SERVER = server.connectString;
});
afterAll(() => server.close());

// A test that went to any other server would prove nothing.
const lastWrite = () => server.fake.get('/').stat.pzxid;
let before;
beforeEach(() => void (before = lastWrite()));
afterEach(() => expect(lastWrite()).toBeGreaterThan(before));

describe.each(SUITES)('%s', (suite) => void jest.requireActual(`../../${suite}.server.test`));
