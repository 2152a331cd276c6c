// As much of a page as the examples need: one canvas.
import { createCanvas } from '@napi-rs/canvas';

globalThis.document = { querySelector: () => createCanvas(600, 400) };
