// The npm package, from its tarball, installed outside the checkout.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { eventually, fixture, pageTest } from './fixture.mjs';
import { root, serve } from './harness.mjs';

const project = mkdtempSync(join(tmpdir(), 'elucidate-user-'));
const run = (program, ...args) => execFileSync(program, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' });
const write = (name, content) => writeFileSync(join(project, name), content);
write('package.json', '{ "type": "module" }');
run('npm', 'install', '--offline', '--no-audit', '--no-fund', join(root, 'target/elucidate.tgz'));
write('entry.js', 'export * from "elucidate";');
const { Engine, ElucidateError } = await import(pathToFileURL(join(project, 'entry.js')));
const host = await serve(project);
after(() => {
  host.close();
  rmSync(project, { recursive: true });
});

const lecture = readFileSync(join(root, 'src/examples/lecture.dl'), 'utf8');
const manual = readFileSync(join(project, 'node_modules/elucidate/README.md'), 'utf8');
const blocks = (kind) => manual.split(`\`\`\`${kind}\n`).slice(1).map((rest) => rest.split('```')[0]);

test('answers are those of the command’s JSON', async () => {
  const command = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target', 'debug/elucidate');
  const timeless = (value) => JSON.parse(JSON.stringify(value, (name, own) => (name === 'millis' ? undefined : own)));
  const file = fixture('ontologies/heart.obo');
  const goal = "'valve disease' ⊑ cardiopathy";
  const engine = await Engine.fromFiles([{ name: file, bytes: gzipSync(readFileSync(file)) }]);
  for (const method of ['prove', 'compare', 'justify', 'classify']) {
    const query = method === 'classify' ? {} : { goal };
    const printed = run(command, method, file, '--format', 'json', ...(query.goal ? ['--goal', goal] : []));
    const answer = await engine[method](query);
    assert.deepEqual(answer, JSON.parse(JSON.stringify(answer)), 'it is plain');
    assert.deepEqual(timeless(answer), timeless(JSON.parse(printed)), method);
  }
  assert.equal(await engine.svg({ goal, view: 'tree', layout: 'rows' }), run(command, 'prove', file, '--goal', goal, '--format', 'svg', '--view', 'tree', '--layout', 'rows'));
  assert.equal((await engine.prove({ goal, formula: 'leaf: 7; step: max(q)' })).values.formula, '7');
  assert.equal((await engine.prove({ goal, measure: 'depth', bound: 0.5, time_limit: 5 })).status, 'over-bound');
});

test('errors are errors, with their place', async () => {
  const error = await Engine.fromText('A ⊑ B\nB ⊑ ∃r.').catch((thrown) => thrown);
  assert.ok(error instanceof ElucidateError && error instanceof Error);
  assert.deepEqual([error.place.input, error.place.line, error.place.column], ['Axioms', 2, 8]);
  await assert.rejects(Engine.fromFiles([{ name: 'x.ofn', bytes: new TextEncoder().encode('Ontology(\nSubClassOf(').buffer }]), (thrown) => thrown.place.input.Named === 'x.ofn');
  await assert.rejects(Engine.fromText(7), TypeError);

  const engine = await Engine.fromText('A ⊑ B');
  await assert.rejects(engine.prove({ goal: 'A ⊑' }), (thrown) => thrown.place.input === 'Goal');
  await assert.rejects(engine.prove({ goal: 'A ⊑ B', mesure: 'depth' }), /has no field mesure/);
  await assert.rejects(engine.justify({ goal: 'A ⊑ B', limit: -1 }), /limit must be a whole number, not -1/);
  await assert.rejects(engine.prove('A ⊑ B'), /a query must be a plain object/);
  await assert.rejects(engine.svg({ goal: 'B ⊑ A' }), /no proof to draw. Not entailed/);
  assert.equal((await engine.prove({ goal: 'B ⊑ A', measure: undefined })).certain, true);
  engine.free();
  await assert.rejects(engine.prove({ goal: 'A ⊑ B' }), /has been freed/);
});

test('the manual’s program has the right types, and runs', () => {
  const program = blocks('js').join('\n');
  write('manual.ts', `${program}\n// @ts-expect-error: there is no such measure\nawait engine.prove({ measure: 'width' });`);
  run(join(root, 'node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'manual.ts');
  write('manual.js', program);
  const promised = [...program.matchAll(/console\.log.* \/\/ (.*)/g)].map((match) => match[1]);
  assert.deepEqual(run('node', 'manual.js').trim().split('\n'), promised);
});

/** Opens a page of the user's project. */
async function visit(page, body, base = host.url) {
  write('page.html', `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>${body}`);
  await page.goto(`${base}page.html`);
}

const script = '<script src="node_modules/elucidate/element.js"></script>';
const summary = (element) => () => element.getByRole('status').textContent();
const revealed = (element) => () => element.locator('.vertex text:visible').count();
const options = { origins: [host.url] };

pageTest('the engine runs in a browser without a bundler', async (page) => {
  await visit(page, '');
  const size = await page.evaluate(async (text) => {
    const { Engine } = await import('./node_modules/elucidate/index.js');
    return (await (await Engine.fromText(text)).prove()).values.size;
  }, lecture);
  assert.equal(size, '27');
}, options);

pageTest('figures run from disk, on one worker, untouched by the page’s styles', async (page) => {
  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  const hostile = '<style>* { color: red; font-size: 50px; text-transform: uppercase } svg, p { display: none }</style>';
  await visit(page, `${hostile}${script}${script}<main><h1>Notes</h1>
    <elucidate-proof view="tree">${lecture}</elucidate-proof>
    <elucidate-proof goal="'&lt;img src=x&gt;' ⊑ B">B ⊑ '&lt;img src=x&gt;'</elucidate-proof>
    <elucidate-proof goal="A ⊑ B">A ⊑ ∃r.</elucidate-proof></main>`, `${pathToFileURL(project)}/`);
  const [first, second, third] = await page.locator('elucidate-proof').all();
  await eventually(summary(first), /^Proved, optimal for tree size. Depth \d+/);
  await eventually(summary(second), 'Not entailed. This is a countermodel. The goal fails at ★.');
  await eventually(summary(third), /^line 1, column 8: expected a concept/);
  assert.equal(workers.length, 1);
  assert.match(await second.locator('svg').textContent(), /<img src=x>/);
  const style = await first.getByRole('status').evaluate((own) => ['fontSize', 'textTransform', 'display'].map((name) => getComputedStyle(own)[name]));
  assert.deepEqual(style, ['15px', 'none', 'inline']);
  await second.evaluate((own) => own.setAttribute('goal', 'B ⊑ B'));
  await eventually(summary(second), /^Proved/);
});

pageTest('in reveal.js slides, a figure is edited and stepped through while its slide stays', async (page) => {
  const reveal = (file) => readFileSync(join(root, 'node_modules/reveal.js/dist', file));
  write('element.js', readFileSync(join(project, 'node_modules/elucidate/element.js')));
  write('reveal.js', reveal('reveal.js'));
  write('reveal.css', reveal('reveal.css'));
  await visit(page, `<link rel="stylesheet" href="reveal.css"><div class="reveal"><div class="slides">
    ${'<section>Before</section>'.repeat(5)}<section>${blocks('html')[0]}</section><section>After</section></div></div>
    <script src="reveal.js"></script><script>Reveal.initialize({ transition: 'none' })</script>`);
  await page.waitForFunction('Reveal.isReady()');
  await page.evaluate('Reveal.slide(5)');
  const figure = page.locator('elucidate-proof');
  await eventually(revealed(figure), 2);
  const isOnScreen = () => figure.evaluate((own) => own.getBoundingClientRect().top >= 0 && own.getBoundingClientRect().bottom <= innerHeight);
  await eventually(isOnScreen, true);
  await figure.locator('svg').click();
  await eventually(() => figure.locator('.caption').textContent(), 'From A ⊑ B and B ⊑ ∃r.A, R⊑ gives A ⊑ ∃r.A.');
  await figure.getByRole('button', { name: 'Next step' }).press('Space');
  await eventually(revealed(figure), 4);

  await figure.getByLabel('Goal').fill('');
  await page.keyboard.type('A <= r some B and');
  await eventually(summary(figure), /^goal, column 18/);
  await page.keyboard.type(' B');
  await eventually(summary(figure), /^Proved/);
  assert.equal(await page.evaluate('Reveal.getIndices().h'), 5);
  await figure.getByLabel('Goal').fill('');
  await figure.getByLabel('Axioms').fill(lecture);
  await eventually(() => figure.locator('.vertex').count(), 27);
  await eventually(isOnScreen, true);
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate('axe.run("elucidate-proof")')).violations, []);
}, options);
