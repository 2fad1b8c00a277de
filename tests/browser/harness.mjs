// Serves dist/ from a sub-path on loopback, and drives it in Chromium.

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

/** @typedef {import('playwright-core').Page} Page */

export const root = fileURLToPath(new URL('../..', import.meta.url));
const base = '/some/course/';

/** @type {Record<string, string>} */
const mediaTypes = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.txt': 'text/plain', '.wasm': 'application/wasm' };

/**
 * The path of the first of these programs that is installed.
 * @param {(string | undefined)[]} names
 */
export function program(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = names.flatMap((name) => (name ? [name, ...folders.map((folder) => join(folder, name))] : []));
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error(`none of ${names.filter(Boolean).join(', ')} is installed`);
  return found;
}

/**
 * Starts the server. `requests` collects the files that it sends.
 * @param {string} [folder]
 */
export async function serve(folder = join(root, 'dist')) {
  /** @type {string[]} */
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url ?? '/', 'http://localhost').pathname);
    const file = path.startsWith(base) ? path.slice(base.length) || 'index.html' : 'missing';
    try {
      const body = await readFile(join(folder, file));
      requests.push(file);
      response.writeHead(200, { 'content-type': mediaTypes[extname(file)] ?? 'application/octet-stream' }).end(body);
    } catch {
      // A browser asks for this by itself when it shows a text file.
      response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(null)));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const close = () => void server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${port}${base}`, requests, close };
}

export function launch() {
  return chromium.launch({ executablePath: program(process.env.CHROMIUM, 'chromium', 'google-chrome') });
}

/**
 * Waits until the page has answered, and returns the status.
 * @param {Page} page
 */
export async function settled(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const status = page.locator('[data-testid="status"]:not([data-status="working"])');
  await status.waitFor({ state: 'attached', timeout: 60_000 });
  return status.getAttribute('data-status');
}

/**
 * @param {Page} page
 * @param {string} axioms
 * @param {string} goal
 */
export async function ask(page, axioms, goal) {
  await page.getByTestId('axioms').fill(axioms);
  await page.getByTestId('goal').fill(goal);
  return settled(page);
}

/**
 * The ids of the gallery's examples.
 * @param {Page} page
 */
export async function examples(page) {
  await page.getByRole('button', { name: 'Examples' }).click();
  const ids = await page.locator('[data-example]').evaluateAll((items) => items.map((item) => item.getAttribute('data-example') ?? ''));
  await page.keyboard.press('Escape');
  return ids;
}

/**
 * @param {Page} page
 * @param {string} id
 */
export async function openExample(page, id) {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.locator(`[data-example="${id}"]`).click();
  return settled(page);
}
