// The time from a keystroke in the editor to both drawings painted, on each example that has a proof.
//
// The goal is added as an axiom, and the keystroke is the `#` that comments it out, so each one replaces a
// proof of one vertex by the example's whole proof.

import { examples, launch, openExample, serve, settled } from '../tests/browser/harness.mjs';
import { median, printHead, printRow, quantile } from './measuring.mjs';

const KEYSTROKES = 30;

/**
 * Runs in the page, and resolves in the first task after the frame in which both drawings have changed.
 * @returns {{ millis: Promise<number> }}
 */
function watchNextKey() {
  /** @param {string} id */
  const changed = (id) =>
    new Promise((resolve) => {
      const drawing = /** @type {Element} */ (document.querySelector(`[data-testid="${id}"]`));
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(drawing, { childList: true, subtree: true });
    });
  /** @type {Promise<KeyboardEvent>} */
  const pressed = new Promise((resolve) => addEventListener('keydown', resolve, { once: true, capture: true }));
  const wait = async () => {
    const [{ timeStamp }] = await Promise.all([pressed, changed('hypergraph'), changed('tree')]);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - timeStamp;
  };
  return { millis: wait() };
}

const [site, browser] = await Promise.all([serve(), launch()]);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(site.url);
await settled(page);

/** @param {string} key */
async function press(key) {
  const watch = await page.evaluateHandle(watchNextKey);
  await page.keyboard.press(key);
  return watch.evaluate(({ millis }) => millis);
}

/** @type {number[]} */
const all = [];
printHead('example', 'median, ms', '95th percentile, ms');
for (const id of await examples(page)) {
  if ((await openExample(page, id)) !== 'proved') continue;
  const editor = page.getByTestId('axioms');
  await editor.fill(`#${await page.getByTestId('goal').inputValue()}\n${await editor.inputValue()}`);
  await editor.press('Control+Home');
  await editor.press('ArrowRight');
  await settled(page);
  const times = [];
  while (times.length < KEYSTROKES) {
    await press('Backspace');
    times.push(await press('#'));
  }
  printRow(id, median(times), quantile(times, 0.95));
  all.push(...times);
}
printRow('all', median(all), quantile(all, 0.95));
await browser.close();
site.close();
