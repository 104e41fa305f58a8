// pdf-lib and its reader of fonts, in a chunk that loads only when a PDF is written.

export { default as fontkit } from '@pdf-lib/fontkit';
export { PDFDocument, PDFName } from 'pdf-lib';
