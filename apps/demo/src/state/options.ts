import type { WiggleOrderOption } from 'echarts-wiggle';
import type { OrderOptions, Pin } from 'wiggle-core';
import type { Table } from '../data/types.ts';
import { isProof, type Settings } from './settings.ts';

const OFFSETS = { stacked: 'zero', percent: 'normalize', stream: 'wiggle' } as const;

/** The shortest `wiggleOrder` with these settings. An adapter sees a 100% stack by itself. */
export function chartOption(settings: Settings): WiggleOrderOption {
  const { method, objective, shape, legend } = settings;
  const pin = pinOf(settings, (name) => name);
  const rest = {
    ...(objective !== 'wiggle' && { objective }),
    ...(shape === 'stream' && { offset: OFFSETS[shape] }),
    ...(pin && { pin }),
    ...(legend !== 'input' && { legend }),
  };
  if (Object.keys(rest).length === 0) return method === 'auto' || method;
  return { ...(method !== 'auto' && { method }), ...rest };
}

/** The same for wiggle-core, without defaults. Proofs are left to the caller. */
export function coreOptions(settings: Settings, { series }: Table): OrderOptions {
  const { method, objective, shape } = settings;
  const pin = pinOf(settings, (name) => series.findIndex((one) => one.name === name));
  return {
    ...(method !== 'auto' && !isProof(method) && { method }),
    ...(objective !== 'wiggle' && { objective }),
    ...(shape !== 'stacked' && { offset: OFFSETS[shape] }),
    ...(pin && { pin }),
  };
}

function pinOf<Id>({ bottom, top }: Settings, idOf: (name: string) => Id): Pin<Id> | undefined {
  if (!bottom && !top) return undefined;
  return { ...(bottom && { bottom: [idOf(bottom)] }), ...(top && { top: [idOf(top)] }) };
}
