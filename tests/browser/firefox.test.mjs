// The core flow in Firefox, which is driven over WebDriver BiDi.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { program, root, serve } from './harness.mjs';

test('in Firefox: the first proof, an edit, an error, another view and a file', async (context) => {
  const site = await serve();
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: program(process.env.FIREFOX, 'firefox', 'firefox-esr') });
  context.after(() => browser.close().finally(site.close));
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  await page.setViewport({ width: 1440, height: 900 });
  const id = (name) => `[data-testid="${name}"]`;
  const reads = (name, expected) => page.waitForFunction((selector, text) => document.querySelector(selector)?.textContent.includes(text), {}, id(name), expected);
  const counts = () => Promise.all(['hypergraph', 'tree'].map((name) => page.$$eval(`${id(name)} .vertex`, (all) => all.length)));

  await page.goto(site.url);
  await reads('tree-size', '5');
  assert.deepEqual(await counts(), [4, 5]);

  await page.click(id('axioms'));
  await page.keyboard.type(' &');
  await reads('status', 'expected a concept');
  assert.deepEqual(await counts(), [4, 5]);
  await page.keyboard.type(' C');
  await reads('tree-size', '6');
  assert.deepEqual(await counts(), [5, 6]);

  await page.click(`${id('tree')} .vertex`);
  await reads('alternatives', 'There is none');

  await (await page.$(id('open-file'))).uploadFile(join(root, 'tests/fixtures/ontologies/heart.rdf'));
  await reads('ontology', '5 classes');
  await page.type(id('goal'), "'valve disease' <= cardiopathy");
  await reads('tree-size', '9');
  assert.deepEqual(faults, []);
});
