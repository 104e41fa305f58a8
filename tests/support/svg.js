// Programs that read less of SVG than a browser does.

import { execFileSync } from 'node:child_process';
import { findPython } from '../../scripts/lib/setup/test-tools.js';

/** For `needs`. */
export const SVG_TOOLS = ['python3-cairosvg', 'python3-pyqt5.qtsvg'];

/** Each reads an SVG from its input and the scale from its argument, and writes a PPM. */
const PROGRAMS = {
  CairoSVG: {
    module: 'cairosvg',
    code: `
import io, sys, cairosvg, PIL.Image
png = cairosvg.svg2png(sys.stdin.buffer.read(), scale=float(sys.argv[1]), background_color="white")
PIL.Image.open(io.BytesIO(png)).convert("RGB").save(sys.stdout.buffer, "PPM")`,
  },
  Qt: {
    module: 'PyQt5.QtSvg',
    code: `
import sys
from PyQt5 import QtCore, QtGui, QtSvg
application = QtGui.QGuiApplication(["render", "-platform", "offscreen"])
renderer = QtSvg.QSvgRenderer(sys.stdin.buffer.read())
assert renderer.isValid()
size = (renderer.viewBoxF().size() * float(sys.argv[1])).toSize()
image = QtGui.QImage(size, QtGui.QImage.Format_RGB32)
image.fill(QtCore.Qt.white)
with QtGui.QPainter(image) as painter:
    renderer.render(painter)
file = QtCore.QBuffer()
image.save(file, "PPM")
sys.stdout.buffer.write(file.data())`,
  },
};

export const SVG_RENDERERS = Object.keys(PROGRAMS);

/** Draws an SVG on white, and gives its size and three bytes for each pixel. */
export function renderSvg(renderer, svg, scale = 1) {
  const { module, code } = PROGRAMS[renderer];
  const image = execFileSync(findPython(`import ${module}`), ['-c', code, String(scale)], {
    input: svg,
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(image.toString('latin1', 0, 30));
  return { width: Number(width), height: Number(height), rgb: image.subarray(header.length) };
}
