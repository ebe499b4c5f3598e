import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';

const server = spawn(process.execPath, ['dist/cli.js', 'studio', '--port', '0']);
const address = String((await once(server.stdout, 'data'))[0]);

afterAll(() => server.kill());

/** Sends the path as it is, where fetch would tidy it. */
async function ask(path, method = 'GET') {
  const [response] = await once(request(address.trim(), { path, method }).end(), 'response');
  const body = String(Buffer.concat(await response.toArray()));
  return { status: response.statusCode, type: response.headers['content-type'], body };
}

test('prints its address and serves the studio there', async () => {
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  expect(await ask('/?from=mail')).toMatchObject({ status: 200, body: readFileSync('dist/studio/index.html', 'utf8') });
  expect(await ask('/main.js')).toMatchObject({ status: 200, type: 'text/javascript; charset=utf-8' });
});

test('hands out nothing but the studio', async () => {
  for (const path of ['/cli.js', '/../cli.js', '/%2e%2e/cli.js', '/..%2fcli.js', '/%', '//']) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask('/', 'POST')).status).toBe(405);
});

test('says in one line that a port is taken', () => {
  const { port } = new URL(address);
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', 'studio', '--port', port], {
    encoding: 'utf8',
  });
  expect(stderr).toBe(`arrowmask: cannot listen on port ${port}: address already in use; choose another with --port\n`);
  expect(status).toBe(2);
});
