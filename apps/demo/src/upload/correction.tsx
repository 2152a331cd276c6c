import type { VNode } from 'preact';
import type { Preview, ReadOptions, Role } from '../reader/types.ts';
import { count } from '../reader/wording.ts';
import { GatherMenus, LayoutMenus, swapped } from './menus.tsx';
import type { UploadState } from './use-upload.ts';

const ROLE_NAMES: Record<Role, string> = {
  time: 'Time',
  name: 'Names',
  value: 'Values',
  entity: 'Picks rows',
  total: 'Total',
  other: 'Not used',
};

/** The first rows with each column's role, and the means to change the reading. */
export function Correction({ upload, preview }: { upload: UploadState; preview: Preview }): VNode {
  const { options, answer } = upload;
  const shared = { preview, options, answer };
  const swap = swapped(preview);
  return (
    <section class="card correction" aria-label="Correct the reading">
      <header class="caption">
        <div>
          <h2>Correct the reading</h2>
          <p>
            {count(preview.size.rows, 'row')} of {count(preview.size.columns, 'column')}
          </p>
        </div>
        <div class="actions">
          <button
            type="button"
            class="button"
            disabled={!swap}
            onClick={() => swap && answer(swap)}
          >
            Swap rows and columns
          </button>
          <button
            type="button"
            class="button"
            disabled={Object.keys(options).length === 0}
            onClick={upload.reset}
          >
            Start over
          </button>
        </div>
      </header>
      <Sheet preview={preview} />
      <div class="controls">
        <LayoutMenus {...shared} />
        <GatherMenus {...shared} />
      </div>
      {preview.series.length > 0 && <Ticks {...shared} />}
    </section>
  );
}

function Sheet({ preview: { columns, rows, timeColumn } }: { preview: Preview }): VNode {
  const nameOf = (role: Role): string =>
    role === 'value' && timeColumn === 'header' ? 'Time point' : ROLE_NAMES[role];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="sheet" aria-label="The first rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ heading, role }, c) => (
              <th key={c} scope="col" data-role={role} title={heading}>
                <small>{nameOf(role)}</small> {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, r) => (
            <tr key={r}>
              {cells.map((cell, c) => (
                <td key={c} data-role={columns[c].role}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

interface TicksProps {
  preview: Preview;
  options: ReadOptions;
  answer(options: ReadOptions): void;
}

function Ticks({ preview, options, answer }: TicksProps): VNode {
  const ticks = new Map(options.ticks);
  return (
    <fieldset class="field ticks">
      <legend>Series to stack</legend>
      <div>
        {preview.series.map(({ name, isTicked }) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={ticks.get(name) ?? isTicked}
              onChange={(event) =>
                answer({ ticks: [...ticks.set(name, event.currentTarget.checked)] })
              }
            />
            {name}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
