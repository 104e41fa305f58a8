// The fonts and colours of saved files.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fontkit from '@pdf-lib/fontkit';
import { decodePDFRawStream, PDFDict, PDFDocument, PDFName } from 'pdf-lib';
import { THEMES } from '../../www/draw/theme.js';
import { isSerif } from '../../www/element/export/formats/common.js';
import { openFigure, SQUARE } from '../page/support.js';
import { watchFigures } from '../support/figures.js';
import { save } from './support.js';

/** Each font's name, and its program if that is embedded. */
async function fontsOf(bytes) {
  const { context } = await PDFDocument.load(bytes);
  const entry = (dictionary, key) => dictionary.lookup(PDFName.of(key));
  const dictionaries = context
    .enumerateIndirectObjects()
    .map(([, object]) => object)
    .filter((object) => object instanceof PDFDict && entry(object, 'FontName'));
  return dictionaries.map((descriptor) => ({
    name: entry(descriptor, 'FontName').decodeText(),
    program: fontkit.create(decodePDFRawStream(entry(descriptor, 'FontFile2')).decode()),
  }));
}

async function saveNames(t, names, attributes = '') {
  const { page, figure } = await openFigure(t, `points="${SQUARE}" height="400" ${attributes}`, {
    prepare: watchFigures,
  });
  await figure.set({ names: JSON.stringify(names) });
  return { page, figure, ...(await save(figure, { format: 'pdf' })) };
}

test('a PDF embeds the glyphs that it uses, and loads only their font', async (t) => {
  const names = ['Łódź', 'Москва', 'Αθήνα', 'Hà Nội'];
  const { page, figure, bytes, warnings } = await saveNames(t, names);
  assert.deepEqual(warnings, []);
  assert.ok(bytes.length < 10_000, `${bytes.length} bytes`);
  assert.equal(page.requested.filter((url) => /Arimo|Tinos/.test(url)).length, 1);
  const [{ name, program }, ...others] = await fontsOf(bytes);
  assert.match(name, /^[A-Z]{6}\+Arimo-Bold$/);
  assert.deepEqual(others, []);

  const path = '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf';
  const whole = fontkit.create(readFileSync(createRequire(import.meta.url).resolve(path)));
  const outlines = Array.from({ length: program.numGlyphs }, (_, id) =>
    program.getGlyph(id).path.toSVG(),
  );
  for (const letter of names.join(''))
    assert.ok(outlines.includes(whole.glyphsForString(letter)[0].path.toSVG()), letter);

  assert.ok(bytes.equals((await save(figure, { format: 'pdf' })).bytes));
  await figure.set({ names: JSON.stringify(['a', 'b', 'c', 'd']) });
  const [other] = await fontsOf((await save(figure, { format: 'pdf' })).bytes);
  assert.notEqual(other.name, name, 'another subset has another name');
});

test('a PDF warns of the characters that its font lacks', async (t) => {
  const { warnings } = await saveNames(t, ['東京', 'Kyoto 京', 'a\u0001', 'soft\u00adhyphen']);
  assert.equal(warnings.length, 1);
  const [, listed] = /^The PDF shows boxes for what its font lacks: (.*?)\. It has/.exec(
    warnings[0],
  );
  assert.deepEqual(listed.split(' ').sort(), ['U+0001', '京', '東']);
});

test('every format follows the host’s colours, and its font as far as it can', async (t) => {
  const font = "'Iowan Old Style', Georgia, serif";
  const style = `--geo-spanner-font: ${font}; --geo-spanner-paper: rgb(250 240 220); --geo-spanner-edge: teal`;
  const { page, figure, bytes } = await saveNames(t, ['a', 'b', 'c', 'd'], `style="${style}"`);
  assert.match((await fontsOf(bytes))[0].name, /\+Tinos-Bold$/);
  const text = async (format) => String((await save(figure, { format })).bytes);
  assert.match(await text('svg'), /font-family="[^"]*Iowan Old Style[^]*"#faf0dc"[^]*"#008080"/);
  const dark = String((await save(figure, { format: 'svg', theme: 'dark' })).bytes);
  assert.ok(dark.includes('Iowan Old Style') && !dark.includes('#faf0dc'));
  assert.match(await text('tikz'), /\{FAF0DC\}[^]*\{008080\}[^]*\\rmfamily/);
  assert.match(await text('ipe'), /"0.98 0.941 0.863"[^]*"0 0.502 0.502"[^]*\\rmfamily/);
  for (const options of [{ format: 'png' }, { format: 'gif', width: 200, from: 1, to: 1 }]) {
    const corner = await page.evaluate(
      async (file) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(file)])), 0, 0);
        return [...context.getImageData(0, 0, 1, 1).data];
      },
      [...(await save(figure, options)).bytes],
    );
    assert.deepEqual(corner, [250, 240, 220, 255], options.format);
  }
});

test('the first generic family says whether a font has serifs', () => {
  for (const [font, wanted] of [
    ['Georgia, serif', true],
    ['"Sans Forgetica", UI-Serif, sans-serif', true],
    ['"PT Serif", sans-serif', false],
    ['system-ui, serif', false],
    ['Menlo, monospace', false],
  ])
    assert.equal(isSerif({ font }), wanted, font);
});

test('a figure as one file takes along the paper that its colours were chosen for', async (t) => {
  const { figure } = await openFigure(t, 'n="8" theme="dark" style="--geo-spanner-ink: #ffeedd"');
  const html = String((await save(figure, { format: 'html' })).bytes);
  const { paper } = THEMES.dark;
  assert.ok(html.includes(`style="--geo-spanner-paper:${paper};--geo-spanner-ink:#ffeedd"`));
  assert.ok(html.includes(`body{background:${paper}}`));
});
