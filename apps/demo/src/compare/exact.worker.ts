import { orderSeries } from 'wiggle-core';
import type { Problem } from './types.ts';

self.onmessage = ({ data: { values, options } }: MessageEvent<Problem>): void => {
  const result = orderSeries(values, {
    ...options,
    method: 'exact',
    onProgress: (progress) => postMessage({ progress }),
  });
  postMessage({ result });
};
