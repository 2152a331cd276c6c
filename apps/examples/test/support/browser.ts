// What jsdom lacks for drawing charts: a canvas, sizes, and a way to observe them.
import { createCanvas } from '@napi-rs/canvas';

HTMLCanvasElement.prototype.getContext = function () {
  const context = createCanvas(this.width, this.height).getContext('2d');
  return Object.defineProperty(context, 'canvas', { value: this });
};

Object.defineProperties(HTMLElement.prototype, {
  clientWidth: { value: 600 },
  clientHeight: { value: 300 },
});
HTMLElement.prototype.getBoundingClientRect = () => new DOMRect(0, 0, 600, 300);

globalThis.ResizeObserver = class {
  observe() {}
  unobserve() {}
  disconnect() {}
};
