// Playwright drives only its own WebKit, so this speaks plain WebDriver to WebKitGTK's.
import { expect } from '@playwright/test';
import { COMMAND_LIMIT_MS, type Driver, type Surroundings } from './driver';
import { freePort } from './free-port';
import { launch, program } from './programs';

export async function startWebKit({ home, proxy }: Surroundings): Promise<Driver> {
  const driver = program('WebKitWebDriver', 'webkit2gtk-driver');
  program('xauth', 'xauth');
  const port = await freePort();
  const stop = launch(program('xvfb-run', 'xvfb'), ['--auto-servernum', driver, `--port=${port}`], home);

  async function send(path: string, body?: object) {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(COMMAND_LIMIT_MS),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => send('/status')).toPass({ timeout: COMMAND_LIMIT_MS });
  const { sessionId, capabilities } = await send('/session', {
    capabilities: {
      alwaysMatch: { proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] } },
    },
  });
  const command = (path: string, body: object = {}) => send(`/session/${sessionId}${path}`, body);
  const element = async (xpath: string) =>
    `/element/${Object.values(await command('/element', { using: 'xpath', value: xpath }))[0]}`;

  return {
    version: capabilities.browserVersion,
    open: (url) => command('/url', { url }),
    reload: () => command('/refresh'),
    evaluate: (expression) => command('/execute/sync', { script: `return ${expression}`, args: [] }),
    click: async (xpath) => command(`${await element(xpath)}/click`),
    type: async (xpath, text) => command(`${await element(xpath)}/value`, { text }),
    close: stop,
  };
}
