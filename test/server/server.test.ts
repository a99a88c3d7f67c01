import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { InputError } from '../../src/model/errors.ts';
import type { Channel } from '../../src/model/protocol.ts';
import { startServer } from '../../src/server/server.ts';
import { socketChannel } from '../../src/server/socketChannel.ts';
import { temporaryFolder } from '../support/command.ts';
import { openSocket } from '../support/socket.ts';

const folder = temporaryFolder();
const rendererFolder = join(folder, 'page');
mkdirSync(join(rendererFolder, 'assets'), { recursive: true });
writeFileSync(join(rendererFolder, 'index.html'), 'the page');
writeFileSync(join(rendererFolder, 'assets', 'a b.js'), 'the script');
writeFileSync(join(folder, 'outside.txt'), 'not for the page');

const echo = (channel: Channel) => channel.onMessage((message) => channel.post(message));
const options = { port: 0, rendererFolder, connect: echo };
const server = await startServer(options);
const { port, origin, pathname: base } = new URL(server.url);

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is written, which fetch would tidy. */
async function get(path: string, headers = {}, method = 'GET') {
  const sent = request({ host: '127.0.0.1', port, path, headers, method }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('serves the page and its files under a policy without eval', async () => {
  const page = await get(`${base}?view=1`);
  expect(page).toMatchObject({
    status: 200,
    body: 'the page',
    headers: { 'referrer-policy': 'no-referrer' },
  });
  expect(page.headers['content-security-policy']).toContain("script-src 'self';");
  const script = await get(`${base}assets/a%20b.js`);
  expect(script).toMatchObject({
    body: 'the script',
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
  expect((await get(base.slice(0, -1))).headers.location).toBe(base);
});

test('each server has its own token', async () => {
  const other = await startServer(options);
  await other.close();
  expect(other.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  expect((await get(new URL(other.url).pathname)).status).toBe(403);
});

test.each([
  ['no token', '/', {}],
  ['no token for a file', '/index.html', {}],
  ['part of the token', `${base.slice(0, -2)}/`, {}],
  ['a foreign Host', base, { Host: `other.invalid:${port}` }],
  ['a Host that only starts well', base, { Host: `localhost.other.invalid:${port}` }],
  ['a foreign Origin', base, { Origin: 'http://other.invalid' }],
  ['the Origin of another port', base, { Origin: 'http://127.0.0.1:1' }],
  ['the null Origin', base, { Origin: 'null' }],
])('refuses a request with %s', async (_name, path, headers) => {
  const response = await get(path, headers);
  expect(response.status).toBe(403);
  expect(JSON.stringify(response)).not.toContain(base.slice(1, -1));
});

test.each([
  '../outside.txt',
  '%2e%2e/outside.txt',
  '..%2foutside.txt',
  '..\\outside.txt',
  'assets',
  '%',
  '%00',
])('has no file %s', async (path) => expect((await get(base + path)).status).toBe(404));

test('the page cannot be written', async () => {
  expect((await get(base, {}, 'PUT')).status).toBe(405);
});

test.each([
  ['no token', `${origin}/`, { Origin: origin }],
  ['no Origin', server.url, {}],
  ['a foreign Origin', server.url, { Origin: 'http://other.invalid' }],
  ['a foreign Host', server.url, { Origin: 'http://other.invalid', Host: 'other.invalid' }],
])('refuses a WebSocket with %s', async (_name, url, headers) => {
  await expect(openSocket(url, headers)).rejects.toThrow(/403/);
});

test('garbage closes its own connection only, and the others carry typed arrays', async () => {
  const [good, bad] = await Promise.all([openSocket(server.url), openSocket(server.url)]);
  bad.send('garbage');
  expect((await once(bad, 'close'))[0]).toBe(1007);
  const channel = socketChannel(good);
  const message = { values: Float64Array.of(0.1, NaN), absent: undefined };
  channel.post(message);
  expect(await new Promise((resolve) => channel.onMessage(resolve))).toStrictEqual(message);
});

test('a busy port is named, with the fix', async () => {
  const error = await startServer({ ...options, port: Number(port) }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(new RegExp(`Port ${port} is in use.*leave out --port`));
});
