// Debian has no geckodriver, and Playwright needs a newer Firefox than ESR, so this speaks Firefox's own Marionette.
import { on, once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { COMMAND_LIMIT_MS, type Driver, type Surroundings } from './driver';
import { freePort } from './free-port';
import { launch, program } from './programs';

function newProfile({ home, proxy }: Surroundings, port: number): string {
  const [proxyHost, proxyPort] = proxy.split(':');
  const preferences = {
    'marionette.port': port,
    'media.navigator.streams.fake': true,
    'media.navigator.permission.disabled': true,
    // Set here and not in the session, because Firefox calls home as it starts.
    'network.proxy.type': 1,
    'network.proxy.http': proxyHost,
    'network.proxy.http_port': Number(proxyPort),
    'network.proxy.ssl': proxyHost,
    'network.proxy.ssl_port': Number(proxyPort),
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
  };
  const profile = mkdtempSync(join(home, 'firefox-'));
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return profile;
}

/** Each is its length in bytes, a colon, and JSON. */
async function* messagesFrom(socket: Socket) {
  let unread = Buffer.alloc(0);
  for await (const [chunk] of on(socket, 'data', { close: ['close'] })) {
    unread = Buffer.concat([unread, chunk]);
    const start = unread.indexOf(':') + 1;
    // Firefox sends nothing unasked, so one message is all that can be waiting.
    if (start === 0 || unread.length < start + Number.parseInt(unread.toString(), 10)) continue;
    yield JSON.parse(unread.subarray(start).toString());
    unread = Buffer.alloc(0);
  }
  throw new Error('Firefox stopped answering.');
}

export async function startFirefox(surroundings: Surroundings): Promise<Driver> {
  const port = await freePort();
  const flags = ['--headless', '--marionette', '--no-remote', '--profile', newProfile(surroundings, port)];
  const stop = launch(program('firefox-esr', 'firefox-esr'), flags, surroundings.home);
  let socket!: Socket;
  await expect(async () => {
    socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
  }).toPass({ timeout: COMMAND_LIMIT_MS });
  socket.setTimeout(COMMAND_LIMIT_MS, () => socket.destroy());
  const messages = messagesFrom(socket);
  // Its greeting.
  await messages.next();

  async function command(name: string, parameters: object = {}) {
    const request = JSON.stringify([0, 1, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(request)}:${request}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`Marionette ${name}: ${error.error}. ${error.message}`);
    return result?.value ?? result;
  }
  const element = async (xpath: string) =>
    Object.values(await command('FindElement', { using: 'xpath', value: xpath }))[0];

  const { capabilities } = await command('NewSession');
  return {
    version: capabilities.browserVersion,
    open: (url) => command('Navigate', { url }),
    reload: () => command('Refresh'),
    evaluate: (expression) => command('ExecuteScript', { script: `return ${expression}`, args: [] }),
    click: async (xpath) => command('ElementClick', { id: await element(xpath) }),
    type: async (xpath, text) => command('ElementSendKeys', { id: await element(xpath), text }),
    close: stop,
  };
}
