// CSS colours as plain numbers.

/** @type {CanvasRenderingContext2D | undefined} */
let context;

/**
 * What some colours look like, each painted over the one before. A canvas reads any CSS notation.
 * @param {...string} colours The first is opaque. An empty one is left out.
 * @returns {string} As `#rrggbb`.
 */
export function flatten(...colours) {
  context ??= /** @type {CanvasRenderingContext2D} */ (
    document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  );
  for (const colour of colours.filter(Boolean)) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
  }
  const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/**
 * The relative luminance of WCAG 2, from 0 for black to 1 for white.
 * @param {string} colour As `#rrggbb`.
 */
export function luminance(colour) {
  const [red, green, blue] = [1, 3, 5].map((at) => {
    const value = parseInt(colour.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * The contrast ratio of WCAG 2, from 1 to 21.
 * @param {string} a As `#rrggbb`.
 * @param {string} b
 */
export function contrast(a, b) {
  const [darker, lighter] = [a, b].map(luminance).sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}
