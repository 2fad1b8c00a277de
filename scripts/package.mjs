// Puts the npm package together in target/package/elucidate/, from what wasm-bindgen and tsc have left beside it.

import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const built = 'target/package';
const out = `${built}/elucidate`;

/**
 * One classic script, with nothing left to import.
 * @param {string} entry
 * @param {Record<string, string>} constants The texts that its `declare const`s stand for.
 */
async function bundle(entry, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]));
  const { outputFiles } = await build({
    entryPoints: [`${built}/compiled/element/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    // The bindings use this only to find the engine, which the worker is sent.
    define: { ...define, 'import.meta.url': '""' },
  });
  return outputFiles[0].text;
}

await mkdir(out, { recursive: true });
for (const file of ['index.js', 'index.d.ts', 'types.d.ts', 'engine.js', 'engine_bg.wasm']) {
  await copyFile(`${built}/compiled/${file}`, `${out}/${file}`);
}
for (const file of ['LICENSE-MIT', 'LICENSE-APACHE']) await copyFile(file, `${out}/${file}`);
await copyFile('docs/javascript.md', `${out}/README.md`);

const element = await bundle('element.js', {
  WORKER_SOURCE: await bundle('worker.js'),
  PACKED_ENGINE: gzipSync(await readFile(`${out}/engine_bg.wasm`), { level: 9 }).toString('base64'),
  FONT: await readFile('static/fonts/stix-two-math-subset.woff2', 'base64'),
  STYLE: await readFile('package/element/element.css', 'utf8'),
});
await writeFile(`${out}/element.js`, `/* Elucidate: MIT OR Apache-2.0. notices.txt in its package credits the work of others. */\n${element}`);

const version = /^version = "(.*)"/m.exec(await readFile('Cargo.toml', 'utf8'))?.[1];
const manifest = JSON.parse(await readFile('package/package.json', 'utf8'));
await writeFile(`${out}/package.json`, `${JSON.stringify({ ...manifest, version }, null, 2)}\n`);
