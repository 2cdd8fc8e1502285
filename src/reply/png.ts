import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';

const { resolve } = createRequire(import.meta.url);

/** The fonts ship with the package, so a picture looks the same on every machine. */
const fontFiles = ['DejaVuSansMono', 'DejaVuSansMono-Bold', 'DejaVuSans'].map((name) =>
  resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);

export function toPng(svg: string): Buffer {
  return new Resvg(svg, { font: { loadSystemFonts: false, fontFiles } }).render().asPng();
}
