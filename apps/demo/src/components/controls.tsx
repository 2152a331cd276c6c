import type { VNode } from 'preact';
import { EXPONENTS, METHODS, OBJECTIVES, SIMPLE_ORDERS, type State } from '../state/link.ts';
import type { Resolved } from '../state/settings.ts';
import type { Page } from '../views/page.ts';
import { type Option, Segmented } from './segmented.tsx';
import { Select } from './select.tsx';
import { ShapeControl } from './shape-control.tsx';

const STREAM_NOTE = 'Figures give every order its own best baseline, the written one too.';

interface Props {
  page: Page;
  resolved: Resolved;
  /** Controls that have no meaning in this view. */
  without?: ('method' | 'legend')[];
}

export function Controls({
  page: { dataset, update },
  resolved: { settings, obstacles },
  without = [],
}: Props): VNode {
  const [hasMethod, hasLegend] = [!without.includes('method'), !without.includes('legend')];
  const pins = (taken: string): Option<string>[] => [
    { value: '', label: 'Nothing' },
    ...dataset.series
      .filter(({ name }) => name !== taken)
      .map(({ name }) => ({ value: name, label: name })),
  ];
  const methods = [...METHODS, ...SIMPLE_ORDERS.filter((order) => !obstacles[order])];
  const notes = new Set([
    obstacles.percent,
    obstacles.stream,
    ...(hasMethod ? [obstacles.exact, obstacles.milp] : []),
    hasLegend ? obstacles.stack : undefined,
    obstacles.together,
    settings.together && `Kept together: ${dataset.groups?.map(({ name }) => name).join('; ')}.`,
    settings.shape === 'stream' ? STREAM_NOTE : undefined,
  ]);
  notes.delete(undefined);
  return (
    <section class="controls" aria-label="Options">
      <ShapeControl resolved={{ settings, obstacles }} update={update} />
      {settings.shape === 'stream' && (
        <Segmented
          legend="Exponent p"
          value={settings.p}
          onChange={(p) => update({ p })}
          options={EXPONENTS.map((value) => ({ value, label: `${value}` }))}
        />
      )}
      {hasMethod && (
        <Select
          label="Method"
          value={settings.method}
          onChange={(method) => update({ method })}
          options={methods.map((value) => ({ value, label: value, obstacle: obstacles[value] }))}
        />
      )}
      <Select
        label="Objective"
        value={settings.objective}
        onChange={(objective) => update({ objective })}
        options={OBJECTIVES.map((value) => ({ value, label: value }))}
      />
      <Select
        label="Pin at the bottom"
        value={settings.bottom}
        onChange={(bottom) => update({ bottom })}
        options={pins(settings.top)}
      />
      <Select
        label="Pin at the top"
        value={settings.top}
        onChange={(top) => update({ top })}
        options={pins(settings.bottom)}
      />
      {dataset.groups && (
        <Segmented<State['groups']>
          legend="Groups"
          value={settings.together ? 'together' : 'free'}
          onChange={(groups) => update({ groups })}
          options={
            [
              { value: 'free', label: 'Free' },
              { value: 'together', label: 'Together', obstacle: obstacles.together },
            ] as const
          }
        />
      )}
      {hasLegend && (
        <Segmented
          legend="Legend order"
          value={settings.legend}
          onChange={(legend) => update({ legend })}
          options={
            [
              { value: 'input', label: 'As written' },
              { value: 'stack', label: 'As stacked', obstacle: obstacles.stack },
            ] as const
          }
        />
      )}
      {notes.size > 0 && <p class="fine">{[...notes].join(' ')}</p>}
    </section>
  );
}
