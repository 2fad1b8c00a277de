// Opening ontologies, and finding one's way in them.

import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { button, counts, downloaded, eventually, fixture, inMemory, openFiles, openTab, pageTest, press, readouts, text, vertices } from './fixture.mjs';
import { ask, settled } from './harness.mjs';

const goal = "'valve disease' SubClassOf cardiopathy";
const heart = (ending) => fixture(`ontologies/heart.${ending}`);

async function proves(page) {
  await page.getByTestId('goal').fill(goal);
  assert.equal(await settled(page), 'proved');
  assert.equal(await text(page, 'tree-size')(), '9');
}

pageTest('a file of each syntax opens, gzipped or in UTF-16 too', async (page) => {
  const utf16 = Buffer.from(`\ufeff${readFileSync(heart('ttl'))}`, 'utf16le');
  const files = [...['rdf', 'ttl', 'owx', 'ofn', 'omn', 'obo'].map(heart), inMemory('zipped', gzipSync(readFileSync(heart('obo')))), inMemory('wide', utf16)];
  for (const file of files) {
    await openFiles(page, file);
    await eventually(text(page, 'ontology'), new RegExp(`${file.name ?? file.split('/').pop()}.*5 classes and 6 axioms, 1 of them outside EL. 1 import not loaded`));
    await proves(page);
    assert.match(await text(page, 'hypergraph')(), /'valve disease'/);
  }
});

pageTest('after a reload there is no verdict until the file is open again', async (page) => {
  await openFiles(page, heart('ofn'));
  await page.getByTestId('ontology').waitFor();
  assert.equal(await ask(page, "Mine ⊑ 'valve disease'", 'Mine ⊑ cardiopathy'), 'proved');
  await page.reload();
  assert.deepEqual([await settled(page), await text(page, 'status')()], ['unknown', 'Open heart.ofn again to go on.']);
  await openFiles(page, heart('ofn'));
  await eventually(text(page, 'status'), /^Proved/);
  await page.reload();
  await press(button(page, 'Go on without'));
  await eventually(text(page, 'status'), /^Not entailed/);
});

pageTest('Back brings back the file that was open, not a later one of its name', async (page) => {
  const core = (axioms) => inMemory('core.ofn', `Prefix(:=<urn:x#>) Ontology(SubClassOf(:A :B) ${axioms})`);
  await openFiles(page, core('SubClassOf(:B :C)'));
  await page.getByTestId('goal').fill('A ⊑ C');
  assert.equal(await settled(page), 'proved');
  await openFiles(page, core('SubClassOf(:C :D)'));
  await eventually(() => page.getByTestId('goal').inputValue(), '');
  await page.goBack();
  await eventually(() => page.getByTestId('goal').inputValue(), 'A ⊑ C');
  assert.equal(await settled(page), 'proved');
});

pageTest('JSON-LD is read up to its limits, and refused past them', async (page) => {
  const inclusion = '{"@id": "urn:A", "http://www.w3.org/2000/01/rdf-schema#subClassOf": {"@id": "urn:B"}}';
  const graphs = (depth) => `${'{"@graph": ['.repeat(depth)}${inclusion}${']}'.repeat(depth)}`;
  const terms = (length) => {
    const chain = Array.from({ length }, (_, index) => `"t${index}": "t${index + 1}:a/"`);
    return `{"@context": {${chain}, "t${length}": "urn:t/"}, "@graph": [${inclusion}]}`;
  };
  const scopes = (depth) => `{"@context": ${'{"t": {"@id": "urn:t", "@context": '.repeat(depth)}{}${'}}'.repeat(depth)}, "@graph": [${inclusion}]}`;
  for (const [index, content] of [graphs(410), terms(199), scopes(205)].entries()) {
    await openFiles(page, inMemory(`deep${index}.jsonld`, content));
    await page.getByTestId('goal').fill('<urn:A> ⊑ <urn:B>');
    assert.equal(await settled(page), 'proved', String(index));
  }
  for (const [index, content] of [graphs(9000), terms(9000), scopes(9000)].entries()) {
    await openFiles(page, inMemory(`deeper${index}.jsonld`, content));
    await eventually(text(page, 'status'), new RegExp(`deeper${index}.jsonld.*more than`));
  }
});

pageTest('a file can be dropped', async (page) => {
  const dataTransfer = await page.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], 'dropped.dl'));
    return data;
  }, 'X ⊑ Y\nY ⊑ Z\ngoal: X ⊑ Z');
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await eventually(readouts(page), ['1', '3', '3']);
  assert.equal(await page.getByTestId('goal').inputValue(), 'X ⊑ Z');
});

pageTest('a broken file is refused with its cause, and the text stays', async (page) => {
  assert.equal(await openFiles(page, inMemory('pizza.owl', '<!DOCTYPE html><html></html>')), 'error');
  assert.match(await text(page, 'notice')(), /pizza\.owl is an HTML page/);
  await openFiles(page, inMemory('cut.ofn', 'Ontology(\nSubClassOf(<urn:a>)\n)'));
  await eventually(text(page, 'notice'), /cut\.ofn, line 2/);
  assert.equal(await page.getByTestId('axioms').inputValue(), 'A ⊑ B\nB ⊑ ∃r.A');
});

pageTest('nesting is read up to its limit and refused past it, in each syntax', async (page) => {
  const nest = (depth, open, close) => (inner) => open.repeat(depth) + inner + close.repeat(depth);
  const owl = 'http://www.w3.org/2002/07/owl#';
  const spaces = `xmlns="${owl}" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://www.w3.org/2000/01/rdf-schema#"`;
  const syntaxes = (depth) => ({
    dl: `<urn:A> ⊑ ${nest(depth, '∃<urn:r>.', '')('<urn:B>')}`,
    ofn: `Ontology(SubClassOf(<urn:A> ${nest(depth, 'ObjectSomeValuesFrom(<urn:r> ', ')')('<urn:B>')}))`,
    omn: `Ontology: <urn:o>\nObjectProperty: <urn:r>\nClass: <urn:A>\nSubClassOf: ${nest(depth, '<urn:r> some (', ')')('<urn:B>')}`,
    owx: `<Ontology xmlns="${owl}"><SubClassOf><Class IRI="urn:A"/>${nest(depth, '<ObjectSomeValuesFrom><ObjectProperty IRI="urn:r"/>', '</ObjectSomeValuesFrom>')('<Class IRI="urn:B"/>')}</SubClassOf></Ontology>`,
    ttl: `@prefix : <${owl}> .\n<urn:A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> ${nest(depth, '[ a :Restriction ; :onProperty <urn:r> ; :someValuesFrom ', ' ]')('<urn:B>')} .`,
    rdf: `<rdf:RDF ${spaces}><Class rdf:about="urn:A"><s:subClassOf>${nest(depth, '<Restriction><onProperty rdf:resource="urn:r"/><someValuesFrom>', '</someValuesFrom></Restriction>')('<Class rdf:about="urn:B"/>')}</s:subClassOf></Class></rdf:RDF>`,
  });
  for (const [ending, content] of Object.entries(syntaxes(199))) {
    await openFiles(page, inMemory(`deep.${ending}`, content));
    await page.getByTestId('goal').fill('<urn:A> ⊑ ∃<urn:r>.⊤');
    assert.equal(await settled(page), 'proved', ending);
  }
  for (const [ending, content] of Object.entries(syntaxes(20_000))) {
    await openFiles(page, inMemory(`deeper.${ending}`, content));
    await eventually(text(page, 'status'), ending === 'dl' ? /more than 200/ : new RegExp(`deeper.${ending}.*more than 200`));
  }
});

pageTest('search, superclasses, name styles, switches and added axioms', async (page) => {
  await openFiles(page, heart('obo'));
  await page.getByTestId('search').fill('dis val');
  await eventually(() => page.getByTestId('classes').locator('.formula').allTextContents(), ["'valve disease'"]);
  await press(page.getByTestId('classes').getByRole('button'));
  await eventually(() => page.getByTestId('entailments').getByRole('button').allTextContents(), ['cardiopathyinferred', 'disease']);
  await press(page.getByTestId('entailments').getByRole('button').first());
  await eventually(text(page, 'tree-size'), '9');
  await page.getByTestId('names').selectOption('short');
  await eventually(text(page, 'hypergraph'), /HEART:0000004/);

  await openTab(page, 'Axioms');
  await page.getByTestId('axiom-list').getByRole('checkbox', { name: /∘/ }).press('Space');
  assert.equal(await settled(page), 'not-entailed');
  assert.match(await page.locator('.verdict').textContent(), /^No proof found.*symmetric roles/);
  assert.equal(await page.getByTestId('countermodel').count(), 0);
  await page.getByTestId('axioms').fill('valve ⊑ cœur\ndisjoint(disease, cardiopathy)');
  assert.equal(await settled(page), 'proved');
  await openTab(page, 'Faults');
  await eventually(text(page, 'faults'), /2 unsatisfiable classes.*HEART:0000004/);
});

pageTest('an import can be added, and the goal’s module shared', async (page) => {
  await openFiles(page, heart('ofn'));
  await openFiles(page, inMemory('body.ofn', 'Ontology(<http://purl.obolibrary.org/obo/body.owl> SubClassOf(<urn:x#A> <urn:x#B>))'), 'add-file');
  await eventually(text(page, 'ontology'), /heart\.ofn, body\.ofn.*7 axioms, 1 of them outside EL\.Show/);
  await proves(page);
  await press(button(page, 'Share'));
  await press(button(page, 'Share the goal’s module'));
  assert.equal(String(await downloaded(page, button(page, 'Save the module as .dl'))).trim().split('\n').length, 6);
  await page.goto(await page.getByTestId('link').inputValue());
  await eventually(() => page.getByTestId('ontology').count(), 0);
  await eventually(text(page, 'tree-size'), '9');
});

pageTest('a folder opens with its catalog, and an axiom tells its file and line', async (page) => {
  const folder = mkdtempSync(join(tmpdir(), 'elucidate-'));
  mkdirSync(join(folder, 'imports'));
  const files = {
    'catalog-v001.xml': '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:vessels" uri="imports/v.ofn"/></catalog>',
    'mugs.ofn': 'Ontology(Import(<urn:vessels>) SubClassOf(<urn:x#Mug> <urn:x#Cup>))',
    'imports/v.ofn': 'Ontology(\n\nSubClassOf(<urn:x#Cup> <urn:x#Vessel>))',
    'README.md': 'No ontology.',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  await openFiles(page, join(folder, 'mugs.ofn'));
  await eventually(text(page, 'ontology'), /1 import not loaded/);
  await openFiles(page, folder, 'add-folder');
  await eventually(text(page, 'ontology'), /3 classes and 2 axioms, 0 of them outside EL\.Show/);
  rmSync(folder, { recursive: true });

  await page.getByTestId('goal').fill(':Mug SubClassOf Vessel');
  assert.equal(await settled(page), 'proved');
  await press(vertices(page, 'hypergraph').filter({ hasText: /Cup.*Vessel/ }));
  await eventually(text(page, 'inspector'), /line 3 of imports\/v\.ofn/);
});

pageTest('what was guessed or left out is listed with its place', async (page) => {
  const turtle = `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    <urn:x#holds> rdfs:domain <urn:x#Vessel> .
    [] a <http://www.w3.org/2003/11/swrl#Imp> .`;
  await openFiles(page, inMemory('mugs.ttl', turtle));
  await openTab(page, 'Left out');
  await eventually(text(page, 'caveats'), /SWRL.*mugs\.ttl, line 3.*mugs\.ttl, line 2.*holds is not declared/);
});

pageTest('a guess at a file’s meaning stands beside the verdict', async (page) => {
  await openFiles(page, inMemory('mugs.omn', 'Ontology: <urn:x>\nClass: Mug SubClassOf: Vessel#or not'));
  await page.getByTestId('goal').fill('Mug ⊑ Vessel');
  assert.equal(await settled(page), 'proved');
  await eventually(text(page, 'guess'), /read by a guess.*Vessel#.*mugs\.omn, line 2/);
});

pageTest('the readers load while a file is being chosen, and typing goes on if none is', async (page) => {
  const loaded = page.waitForRequest(/owl_worker_bg/);
  await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open…').click()]);
  await loaded;
  assert.equal(await ask(page, 'Mug ⊑ Cup', 'Mug ⊑ Cup'), 'proved');
  await openFiles(page, heart('ofn'));
  await proves(page);
});

pageTest('a large ontology is listed a page at a time, and its reading can be stopped', async (page) => {
  const terms = Array.from({ length: 100_000 }, (_, n) => `[Term]\nid: X:${n + 1}\nname: class ${n + 1}\nis_a: X:${n >> 1}\n`);
  await openFiles(page, inMemory('large.obo', `format-version: 1.2\n\n${terms.join('\n')}`));
  await openTab(page, 'Axioms');
  await eventually(text(page, 'ontology'), /50 of 100,000 axioms/);

  const slow = `Ontology(${Array.from({ length: 400_000 }, (_, n) => `SubClassOf(<urn:x#A${n}> <urn:x#B>)`).join('\n')})`;
  // From outside the page, the click could come after the last byte.
  const stopped = await page.evaluateHandle(() => ({
    at: new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        const reading = document.querySelector('[data-testid="reading"]:has(progress[value])');
        if (!reading) return;
        observer.disconnect();
        resolve(reading.textContent);
        reading.querySelector('button').click();
      }).observe(document.body, { subtree: true, childList: true, attributes: true });
    }),
  }));
  await page.getByTestId('open-file').setInputFiles(inMemory('slow.ofn', slow));
  assert.match(await stopped.evaluate(({ at }) => at), /Reading slow\.ofn: [1-9]\.\d of 15\.\d MB/);
  await page.getByTestId('goal').fill("'class 7' ⊑ 'class 1'");
  assert.equal(await settled(page), 'proved');
});

pageTest('Evee’s structure is drawn on trust, and its task opens as a theory', async (page) => {
  await openFiles(page, fixture('structure.json'));
  await eventually(counts(page), [4, 4]);
  await press(vertices(page, 'tree').first());
  await eventually(text(page, 'inspector'), /taken on trust.*resolution/);
  await openFiles(page, fixture('task.json'));
  await eventually(() => page.getByTestId('goal').inputValue(), 'A ⊑ ⊥');
  assert.equal(await settled(page), 'proved');
});

pageTest('the class tree opens lazily, and follows the goal and the switched-off axioms', async (page) => {
  const rows = () => page.getByTestId('class-tree').locator('[aria-current]').allTextContents();
  await openFiles(page, heart('obo'));
  await eventually(rows, ['disease', 'cœur', 'valve']);
  await press(button(page, 'Subclasses of disease'));
  await eventually(rows, ['disease', 'cardiopathy', "'valve disease'", 'cœur', 'valve']);

  await page.getByTestId('hierarchy').selectOption('inferred');
  await proves(page);
  await eventually(rows, ['disease', 'cardiopathy', "'valve disease'inferred", 'cœur', 'valve']);
  await eventually(text(page, 'superclasses'), /of 'valve disease', nearest firstcardiopathyinferreddiseaseThis may be incomplete/);
  await press(vertices(page, 'hypergraph').filter({ hasText: '∘' }));
  await press(button(page, 'Switch off'));
  await eventually(text(page, 'superclasses'), /nearest firstdiseaseThis may/);
  await eventually(rows, ['disease', 'cardiopathy', "'valve disease'", 'cœur', 'valve']);
  await page.getByTestId('goal').fill('cardiopathy ⊑ disease');
  await eventually(text(page, 'superclasses'), /of cardiopathy/);

  await page.getByTestId('search').fill('valve');
  await openFiles(page, inMemory('other.ofn', 'Ontology(SubClassOf(<urn:x#A> <urn:x#B>))'));
  await eventually(rows, ['B']);
});

pageTest('an axiom stays switched off through a reload, a further file, and a change to its own', async (page) => {
  await openFiles(page, heart('obo'));
  await proves(page);
  await openTab(page, 'Used');
  await page.getByTestId('used-axioms').getByRole('checkbox', { name: /∘/ }).press('Space');
  assert.equal(await settled(page), 'not-entailed');
  await page.reload();
  await eventually(text(page, 'status'), /1 axiom will stay switched off/);
  await openFiles(page, inMemory('heart.obo', readFileSync(heart('obo'), 'utf8').replace('[Term]', '[Term]\nid: X:1\nis_a: X:2\n\n[Term]')));
  await openFiles(page, inMemory('more.ofn', 'Ontology(SubClassOf(<urn:x#A> <urn:x#B>))'), 'add-file');
  await eventually(text(page, 'ontology'), /more\.ofn.*Switched off.*∘/);
  assert.equal(await settled(page), 'not-entailed');
  await page.getByTestId('switched-off').getByRole('checkbox').press('Space');
  await eventually(text(page, 'status'), /^Proved/);
});
