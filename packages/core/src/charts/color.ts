/** The colours that people also write in figures. Any other name equals only itself. */
const NAMED = new Map(
  Object.entries({
    transparent: '#0000',
    none: '#0000',
    black: '#000',
    white: '#fff',
    gray: '#808080',
    grey: '#808080',
    silver: '#c0c0c0',
    red: '#f00',
    lime: '#0f0',
    blue: '#00f',
    yellow: '#ff0',
    cyan: '#0ff',
    aqua: '#0ff',
    magenta: '#f0f',
    fuchsia: '#f0f',
    maroon: '#800000',
    green: '#008000',
    navy: '#000080',
    olive: '#808000',
    teal: '#008080',
    purple: '#800080',
    orange: '#ffa500',
    steelblue: '#4682b4',
  }),
);

const CLEAR = 'transparent';

/** A live chart asks for the same few colours in every update. One that fades them must not leak. */
const keys = new Map<string, string>();
const MAX_KEYS = 1000;

/** Whether a paint shows nothing: `'none'`, or a CSS colour with an alpha of 0 in any spelling. */
export function isClear(paint: unknown): boolean {
  return typeof paint === 'string' && colorKey(paint) === CLEAR;
}

/** A value that is the same for all spellings of a colour, and for gradients of equal settings. */
export function colorKey(paint: unknown): unknown {
  if (typeof paint === 'string') return keys.get(paint) ?? learn(paint);
  const stops = (paint as { colorStops?: unknown } | undefined)?.colorStops;
  return stops ? JSON.stringify(stops) : paint;
}

function learn(css: string): string {
  const key = cssKey(css.trim().toLowerCase());
  if (keys.size === MAX_KEYS) keys.clear();
  keys.set(css, key);
  return key;
}

function cssKey(css: string): string {
  const text = NAMED.get(css) ?? css;
  const [space, first, second, third, alpha = 1] = readHex(text) ?? readFunction(text) ?? [];
  if (alpha <= 0) return CLEAR;
  const channels = [first, second, third] as number[];
  if ((space !== 'rgb' && space !== 'hsl') || !channels.every(Number.isFinite)) return text;
  const rgb = space === 'hsl' ? hslToRgb(channels) : channels;
  return `${[...rgb, alpha * 255].map(Math.round)}`;
}

type Reading = [space: string, ...numbers: number[]];

function readHex(text: string): Reading | undefined {
  if (!/^#[\da-f]{3,8}$/.test(text)) return;
  const digits = text.length > 5 ? text : text.replace(/\w/g, '$&$&');
  const [red, green, blue, alpha = 255] = (digits.match(/\w\w/g) ?? []).map((pair) =>
    Number.parseInt(pair, 16),
  );
  return ['rgb', red, green, blue, alpha / 255];
}

/** Reads `rgba(0, 0, 0, 0.5)`, `hsl(0 0% 0% / 50%)` and their like. */
function readFunction(text: string): Reading | undefined {
  const [, name, list] = /^(\w+)\((?:[a-z][\w-]*\s)?([^()]*)\)$/.exec(text) ?? [];
  if (!name) return;
  const space = name.replace(/a$/, '');
  const numbers = list
    .trim()
    .split(/[\s,/]+/)
    .map((part, place) => {
      const whole = place === 3 ? 1 : space === 'rgb' ? 255 : 100;
      return Number.parseFloat(part) * (part.endsWith('%') ? whole / 100 : 1);
    });
  return [space, ...numbers];
}

/** The conversion of CSS Color 4, section 7.1. */
function hslToRgb([hue, saturation, lightness]: number[]): number[] {
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness);
  return [0, 8, 4].map((phase) => {
    const k = (((phase + hue / 30) % 12) + 12) % 12;
    return (255 * (lightness - reach * Math.max(-1, Math.min(k - 3, 9 - k, 1)))) / 100;
  });
}
