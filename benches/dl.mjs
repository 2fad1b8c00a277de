// Goals that need DL, beside HermiT. Arguments: PEER CASES.jsonl ONTOLOGY, as docs/benchmarks.md describes them.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { launch, serve, settled } from '../tests/browser/harness.mjs';
import { measure, median, printHead, printRow, prove, rounded, scratchFile } from './measuring.mjs';

const [peer, list, ontology] = process.argv.slice(2);
/** @type {{ file: string, goal: string, want: string[] }[]} */
const cases = readFileSync(list, 'utf8').trimEnd().split('\n').map((line) => JSON.parse(line));
const goals = cases.filter((own) => basename(own.file) === basename(ontology) && own.want[0] === 'proved').map((own) => own.goal);

/**
 * Runs in the page. Resolves to the time from entering a goal until it is proved.
 * @param {string} goal
 * @returns {Promise<number>}
 */
function timeGoal(goal) {
  const status = /** @type {HTMLElement} */ (document.querySelector('[data-testid="status"]'));
  const field = /** @type {HTMLInputElement} */ (document.querySelector('[data-testid="goal"]'));
  const start = performance.now();
  return new Promise((resolve) => {
    new MutationObserver(() => status.dataset.status === 'proved' && resolve(performance.now() - start)).observe(status, { attributes: true });
    field.value = goal;
    field.dispatchEvent(new InputEvent('input', { bubbles: true }));
  });
}

async function inChromium() {
  const [site, browser] = await Promise.all([serve(), launch()]);
  const page = await browser.newPage();
  await page.goto(site.url);
  await settled(page);
  await page.getByTestId('open-file').setInputFiles(ontology);
  await page.getByTestId('class-tree').waitFor();
  const times = [];
  for (const goal of goals) times.push(await page.evaluate(timeGoal, goal));
  await browser.close();
  site.close();
  return times;
}

const { answers } = prove(ontology, '--goals', scratchFile('goals.txt', goals.join('\n')));
if (!answers.every((answer) => answer.status === 'proved')) throw new Error('a goal has no proof');
const native = answers.map((answer) => answer.millis);
const browser = await inChromium();
printHead(`${goals.length} goals`, 'median, ms', 'slowest, ms');
printRow('command', median(native), Math.max(...native));
printRow('Chromium', median(browser), Math.max(...browser));

console.log();
printHead('goal', 'whole command, ms', 'ROBOT with HermiT, ms');
for (const goal of goals.filter((_, index) => index % Math.ceil(goals.length / 5) === 0)) {
  const [sub, sup] = goal.replace(/<[^>]*#|>/g, '').split(' ⊑ ');
  const explanation = scratchFile('explanation.md', '');
  const robot = ['robot', 'explain', '-vv', '--input', ontology, '--reasoner', 'hermit', '--axiom', `${sub} SubClassOf ${sup}`];
  const theirs = measure(peer, [...robot, '--explanation', explanation]).millis;
  if (!readFileSync(explanation, 'utf8').includes('SubClassOf')) throw new Error(`ROBOT did not explain ${goal}`);
  const ours = prove(ontology, '--goal', goal).millis;
  printRow(`${sub} ⊑ ${sup}`, ours, `${rounded(theirs)} (${rounded(theirs / ours)}×)`);
}
