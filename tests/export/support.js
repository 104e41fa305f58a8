// What the tests of saved files share.

/** The link at which the screen shows Θ, while the chosen graph is H2. */
export const WALK = 'view="construction" scene="walk" n="20" seed="52" algorithm="h2" cones="6"';
export const SLIDE = 'view="construction" scene="slide" n="20" seed="52" algorithm="h2" cones="6"';

/** Calls `toBlob`, and gives the file with what was reported on the way. */
export async function save(figure, options) {
  const { url, ...rest } = await figure.element.evaluate(async (element, given) => {
    const [warnings, fractions] = [[], []];
    const blob = await element.toBlob({
      ...given,
      onWarning: (text) => warnings.push(text),
      onProgress: ({ fraction }) => fractions.push(fraction),
    });
    const reader = new FileReader();
    reader.readAsDataURL(blob);
    await new Promise((resolve) => (reader.onload = resolve));
    return { url: reader.result, type: blob.type, warnings, fractions };
  }, options);
  return { bytes: Buffer.from(url.split(',')[1], 'base64'), ...rest };
}

/** What an XML parser finds in an SVG: its lines of text, and each path's attributes. */
export function readSvg(page, bytes) {
  return page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    if (svg.querySelector('parsererror')) throw new Error(svg.documentElement.textContent);
    const attributes = (node) =>
      Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
    // The others are halos.
    const texts = [...svg.querySelectorAll('text:not(:has([fill=none]))')].map((node) => ({
      text: node.textContent,
      colour: node.firstChild.getAttribute('fill'),
      x: Number(node.getAttribute('x')),
      y: Number(node.getAttribute('y')),
    }));
    return {
      ...attributes(svg.documentElement),
      paper: svg.querySelector('rect').getAttribute('fill'),
      tags: [...new Set([...svg.querySelectorAll('*')].map((node) => node.localName))].sort(),
      texts,
      lines: texts.map((line) => line.text),
      paths: [...svg.querySelectorAll('path')].map(attributes),
    };
  }, String(bytes));
}

/** The width and height in a PNG's header. */
export function sizeOfPng(bytes) {
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

/**
 * Runs in the page. Compares a pane on the screen with its SVG as the browser draws that, by the mean
 * colour of every square of 8 pixels, so that smoothing counts for little and a missing mark for much.
 * Gives the greatest difference of 255 near text, which only a canvas snaps to whole pixels, and elsewhere.
 */
export async function compareWithScreen(element, pane) {
  const text = await (await element.toBlob({ format: 'svg', pane })).text();
  element.figure.painter.paintNow();
  const screen = element.figure.panes[pane].surface.canvas;
  const { width, height } = screen;
  const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  // A view may save further pictures beside the pane's.
  const picture = svg.querySelector('clipPath rect');
  const box = ['x', 'y', 'width', 'height'].map((name) => picture.getAttribute(name));
  // A canvas has whole pixels, and stretches a pane of any other width to fit them.
  const frame = { viewBox: box.join(' '), width, height, preserveAspectRatio: 'none' };
  for (const [name, value] of Object.entries(frame)) svg.setAttribute(name, value);
  const pixelsOf = (source) => {
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(source, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  };
  const draw = async () => {
    const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
    const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    await image.decode();
    return pixelsOf(image);
  };
  const [a, b] = [pixelsOf(screen), await draw()];
  for (const node of svg.querySelectorAll('text')) node.remove();
  const wordless = await draw();

  const found = { text: 0, shapes: 0, colours: new Set(new Uint32Array(a.buffer)).size };
  for (let top = 0; top + 8 <= height; top += 4) {
    for (let left = 0; left + 8 <= width; left += 4) {
      const sums = [0, 0, 0, 0];
      let kind = 'shapes';
      for (let y = Math.max(top - 2, 0); y < Math.min(top + 10, height); y++) {
        for (let x = Math.max(left - 2, 0); x < Math.min(left + 10, width); x++) {
          const at = 4 * (y * width + x);
          if (b[at] !== wordless[at]) kind = 'text';
          if (y < top || y >= top + 8 || x < left || x >= left + 8) continue;
          for (let i = 0; i < 4; i++) sums[i] += a[at + i] - b[at + i];
        }
      }
      found[kind] = Math.max(found[kind], ...sums.map((sum) => Math.abs(sum) / 64));
    }
  }
  return found;
}
