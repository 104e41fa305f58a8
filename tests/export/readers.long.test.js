// Saved files in the programs that people will open them with.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import { SCENE_NAMES } from '../../www/engine/catalogue.js';
import { openFigure } from '../page/support.js';
import { openAnimation } from '../story/support.js';
import { poppler, textOf } from '../support/pdf.js';
import { temporaryFolder } from '../support/temporary.js';
import { save, SLIDE } from './support.js';

const TEX = needs('poppler-utils', 'ipe', 'texlive-latex-base', 'texlive-pictures', 'ffmpeg');
const FFMPEG = needs('ffmpeg', 'poppler-utils');

/** Runs a program in a new folder with these files, and gives the file that it makes. */
function convert(t, files, [program, ...flags], made) {
  const cwd = temporaryFolder(t);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const { status, stdout, stderr } = spawnSync(program, flags, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${stdout}${stderr}`.slice(-2000));
  assert.doesNotMatch(stdout, /pdfTeX warning|Font Warning|Overfull/);
  return readFileSync(join(cwd, made));
}

function latex(t, source, files) {
  return convert(
    t,
    { 'a.tex': source, ...files },
    ['pdflatex', '-halt-on-error', 'a.tex'],
    'a.pdf',
  );
}

/** Each way from a figure to a PDF. */
const TO_PDF = {
  pdf: (_, bytes) => bytes,
  ipe: (t, bytes) =>
    convert(t, { 'a.ipe': bytes }, ['ipetoipe', '-pdf', 'a.ipe', 'a.pdf'], 'a.pdf'),
  tikz: (t, bytes) =>
    latex(
      t,
      String.raw`\documentclass{article}\usepackage{tikz}\begin{document}
      \sbox0{\input{figure}\unskip}\hoffset-1in\voffset-1in\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0
      \end{document}`,
      { 'figure.tex': bytes },
    ),
};

function pagesOf(t, pdf) {
  return Number(/Pages:\s+(\d+)/.exec(poppler(t, pdf)('pdfinfo'))[1]);
}

function rasterise(t, pdf, page = 1) {
  const flags = ['-png', '-f', page, '-l', page, '-scale-to', 2400].map(String);
  return poppler(t, pdf)('pdftoppm', flags);
}

/** The last frame of a picture or a film, shrunk so that only shapes and colours count. */
function thumbnail(t, bytes, crop = 'null') {
  const filter = `format=rgb24,${crop},scale=80:60:flags=area`;
  const command = ['ffmpeg', '-v', 'error', '-i', 'in', '-vf', filter, '-update', '1', 'out.ppm'];
  return convert(t, { in: bytes }, command, 'out.ppm');
}

/** @param spared How many of the 4,800 cells may differ, as those do that hold text in another font. */
function assertAlike(a, b, what, spared = 0) {
  const far = a.filter((value, i) => Math.abs(value - b[i]) > 30).length / 3;
  assert.ok(new Set(a).size > 30, `${what} is blank`);
  assert.ok(far <= spared, `${what} differs in ${far} cells`);
}

function probe(t, bytes) {
  const file = join(temporaryFolder(t), 'film');
  writeFileSync(file, bytes);
  const flags = ['-v', 'error', '-count_frames', '-show_streams', '-show_format', '-of', 'json'];
  const { streams, format } = JSON.parse(execFileSync('ffprobe', [...flags, file]));
  return { ...streams[0], container: format.format_name, seconds: Number(format.duration) };
}

test('PDF, TikZ and Ipe draw what the PNG does', TEX, async (t) => {
  const { figure } = await openFigure(
    t,
    'n="30" compare="theta" compare-cones="6" layers="all" witness="ratio" theme="dark"',
  );
  const { x, y, span } = await figure.camera();
  await figure.set({ camera: `${x} ${y} ${0.7 * span}` });
  const wanted = thumbnail(t, (await save(figure, { pane: 'all' })).bytes);
  for (const [format, toPdf] of Object.entries(TO_PDF)) {
    const pdf = toPdf(t, (await save(figure, { format, pane: 'all' })).bytes);
    assertAlike(wanted, thumbnail(t, rasterise(t, pdf)), format);
  }
});

test('Greek, primes and awkward names stay text', TEX, async (t) => {
  const plain = [
    'ε',
    'Θ',
    's′',
    String.raw`\input{x}`,
    '50%&#$_^~',
    '(a--b<c>)',
    'Zürich',
    'Škoda',
  ];
  const foreign = ['Łódź', 'Москва', 'Hà Nội'];
  const names = [...plain, ...foreign, '東京', 'a\u0000\ud800b'];
  const points = names.map((_, i) => `${i % 5},${Math.floor(i / 5)}`).join(' ');
  const { figure } = await openFigure(t, `points="${points}" algorithm="theta"`);
  await figure.set({ names: JSON.stringify(names) });
  for (const [format, toPdf] of Object.entries(TO_PDF)) {
    const { bytes, warnings } = await save(figure, { format, figures: true });
    // TeX builds an accented letter from two glyphs, and its prime is set apart.
    const text = textOf(t, toPdf(t, bytes)).normalize().replaceAll(' ', '');
    const wanted = format === 'pdf' ? [...plain, ...foreign, '□□'] : [...plain, '[U+6771][U+4EAC]'];
    for (const name of [...wanted, 'Θ-graph', 'crossings'])
      assert.ok(text.includes(name.replaceAll(' ', '')), `${format} lacks ${name}: ${text}`);
    assert.equal(warnings.length, 1);
  }
  const { bytes } = await save(figure, { format: 'pdf', figures: true });
  const fonts = String(poppler(t, bytes)('pdffonts')).trim().split('\n').slice(2);
  assert.ok(fonts.length >= 2);
  // Each is embedded, is a subset, and maps back to Unicode.
  for (const row of fonts) assert.match(row, /CID TrueType +Identity-H +yes yes yes/);
});

test('every scene compiles, as slides with a page or a view for each step', TEX, async (t) => {
  const animation = await openAnimation(
    t,
    'n="12" seed="52" eps="0.1" algorithm="h2" cones="6" step="last"',
  );
  for (const scene of SCENE_NAMES) {
    await animation.set({ scene });
    const steps = await animation.length();
    const words = (text) => text.match(/[a-z]{4,}/g).filter((word) => !/f[fil]/.test(word));
    const caption = words(await animation.caption());
    for (const [format, toPdf] of Object.entries(TO_PDF)) {
      const { bytes, warnings } = await save(animation, { format, caption: true });
      const pdf = toPdf(t, bytes);
      const pages = pagesOf(t, pdf);
      assert.deepEqual(
        [pages, warnings],
        [format === 'tikz' ? 1 : steps, []],
        `${scene} as ${format}`,
      );
      const last = String(poppler(t, pdf)('pdftotext', ['-f', String(pages)], '-'));
      assert.deepEqual(
        caption.filter((word) => !last.includes(word)),
        [],
        `${scene} as ${format}`,
      );
    }
  }
  assert.equal(pagesOf(t, (await save(animation, { format: 'pdf', slides: false })).bytes), 1);
});

test(
  'Beamer includes the slides',
  needs('poppler-utils', 'texlive-latex-recommended', 'texlive-pictures'),
  async (t) => {
    const { figure } = await openFigure(t, SLIDE);
    const { bytes } = await save(figure, { format: 'pdf' });
    const [, frame] = /```latex\n([^]*?)```/.exec(
      readFileSync(new URL('../../docs/exporting.md', import.meta.url), 'utf8'),
    );
    const talk = latex(
      t,
      String.raw`\documentclass{beamer}\usepackage{pgffor}\begin{document}${frame}\end{document}`,
      { 'slides.pdf': bytes },
    );
    assert.equal(pagesOf(t, talk), pagesOf(t, bytes));
    assert.match(textOf(t, talk), /step 1 of.*s′p′/);
  },
);

test(
  'the slide scene is a small looping GIF and a video, and both end on its last slide',
  FFMPEG,
  async (t) => {
    const { page, figure } = await openFigure(t, 'view="construction" scene="slide"');
    const gif = (await save(figure, { format: 'gif' })).bytes;
    const film = probe(t, gif);
    t.diagnostic(`${gif.length} bytes, ${film.nb_read_frames} frames, ${film.seconds} s`);
    assert.deepEqual([film.codec_name, film.width], ['gif', 800]);
    assert.ok(
      gif.length < 3e6 && film.nb_read_frames > 70 && film.seconds > 20 && film.seconds <= 60,
    );
    assert.ok(gif.includes('NETSCAPE2.0\x03\x01\x00\x00'), 'it loops for ever');
    const slides = (await save(figure, { format: 'pdf' })).bytes;
    const picture = 'crop=iw:ih*0.75:0:ih*0.09';
    assertAlike(
      thumbnail(t, rasterise(t, slides, pagesOf(t, slides)), picture),
      thumbnail(t, gif, picture),
      'the GIF',
      24,
    );

    const hasAvc = await page.evaluate(
      async () =>
        (await VideoEncoder.isConfigSupported({ codec: 'avc1.640028', width: 800, height: 528 }))
          .supported,
    );
    for (const isMp4 of new Set([hasAvc, false])) {
      if (!isMp4) {
        await page.addInitScript(() => {
          const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
          VideoEncoder.isConfigSupported = async (config) =>
            config.codec.startsWith('avc') ? { supported: false } : ask(config);
        });
        await page.reload();
      }
      const options = { format: 'video', width: 801, seconds: 3 };
      const { bytes, type, warnings } = await save(figure, options);
      assert.equal(/so the video is WebM/.test(warnings.join()), !isMp4);
      const video = probe(t, bytes);
      assert.deepEqual(
        [type, video.codec_name, video.width, video.nb_read_frames, Math.round(video.seconds)],
        [...(isMp4 ? ['video/mp4', 'h264'] : ['video/webm', 'vp9']), 802, '75', 3],
      );
      assertAlike(thumbnail(t, gif), thumbnail(t, bytes), type);
    }
    await page.addInitScript(() => delete window.VideoEncoder);
    await page.reload();
    await assert.rejects(save(figure, { format: 'video' }), /cannot encode video.*save a GIF/);
  },
);

test('a run of thousands of steps is shortened, and says so', FFMPEG, async (t) => {
  const animation = await openAnimation(t, 'scene="greedy" algorithm="greedy" n="900"');
  assert.ok((await animation.length()) > 2000);
  const gif = await save(animation, { format: 'gif', width: 400, seconds: 4 });
  assert.equal(probe(t, gif.bytes).seconds, 4);
  assert.match(
    gif.warnings[0],
    /^The film is shortened to 4 seconds, and shows \d+ of the 2,\d+ steps/,
  );
  const pdf = await save(animation, { format: 'pdf' });
  assert.equal(pagesOf(t, pdf.bytes), 60);
  assert.match(pdf.warnings[0], /^The slides show 60 of/);
});

test(
  'each slide of a sweep has the figures that the page gives for its value',
  FFMPEG,
  async (t) => {
    const { figure } = await openFigure(t, 'n="30" algorithm="greedy"');
    for (const [sweep, from, to, count] of [
      ['eps', 0.5, 0.3, 5],
      ['n', 10, 100, 12],
    ]) {
      const options = { sweep, from, to };
      const slides = textOf(t, (await save(figure, { format: 'pdf', ...options })).bytes);
      const found = [...slides.matchAll(/[εn] = ([\d.]+).*? · (\d+) edges/g)];
      assert.deepEqual(
        [found.length, Number(found[0][1]), Number(found.at(-1)[1])],
        [count, from, to],
      );
      const gif = await save(figure, { format: 'gif', width: 400, ...options });
      assert.equal(probe(t, gif.bytes).nb_read_frames, String(count));
      for (const [, value, edges] of found) {
        await figure.set({ [sweep]: value });
        assert.equal(await figure.stat('edges'), edges);
      }
    }
  },
);

test('the theorem is saved with its chart, as a still and as a sweep of n', TEX, async (t) => {
  const { figure } = await openFigure(t, 'view="theorem" n="60"');
  for (const [format, toPdf] of Object.entries(TO_PDF)) {
    const text = textOf(t, toPdf(t, (await save(figure, { format })).bytes));
    assert.match(text, /Crossings on the worst edge.*not the proved ceiling/, format);
  }
  const slides = (await save(figure, { format: 'pdf', sweep: 'n', from: 60, to: 80 })).bytes;
  const pages = textOf(t, slides).matchAll(/n = (\d+) points.*?On (\d+) points/g);
  assert.deepEqual(
    Array.from(pages, (page) => page.slice(1).join()),
    ['60,60', '70,70', '80,80'],
  );
});
