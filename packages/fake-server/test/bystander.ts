import { serveFake } from '@zk-docent/fake-server';
import { OPEN, Raw, word } from './raw';

/** Each test of a file that imports these gets a served fake, and a session that minds its own business. */
export let server, bystander;
let warned;
beforeEach(async () => {
  warned = jest.spyOn(process, 'emitWarning');
  server = await serveFake();
  bystander = await Raw.session(server.port);
  await bystander.ask(1, '/bystander', Buffer.of(), OPEN, 1);
});
afterEach(async () => {
  const warnings = warned.mock.calls.map(String);
  warned.mockRestore();
  await server.close();
  // An error of the server's own would only be warned of.
  expect(warnings).toEqual([]);
});

export const figure = async (name) =>
  Number(new RegExp(`^zk_${name}\t(.+)$`, 'm').exec(await word(server.port, 'mntr'))[1]);
export const expectBystanderServed = async () =>
  expect(await bystander.ask(3, '/bystander', false)).toMatchObject({ error: 0 });
