import { contend } from './contenders.ts';
import type { Problem } from './types.ts';

self.onmessage = ({ data }: MessageEvent<Problem>): void => {
  for (const entry of contend(data)) postMessage(entry);
};
