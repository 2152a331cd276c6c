import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

export interface Option<T> {
  value: T;
  label: string;
  /** Why it cannot be chosen. */
  obstacle?: string;
}

interface Props<T> {
  legend: string;
  options: readonly Option<T>[];
  value: T;
  onChange(value: T): void;
  /** Its appearance. `tabs` and `switch` hide the legend. */
  kind?: 'field' | 'tabs' | 'switch';
}

/** A group of radio buttons. */
export function Segmented<T>({
  legend,
  options,
  value,
  onChange,
  kind = 'field',
}: Props<T>): VNode {
  const name = useId();
  return (
    <fieldset class={`segmented ${kind}`}>
      <legend class={kind === 'field' ? undefined : 'unseen'}>{legend}</legend>
      <div>
        {options.map((option) => (
          <label key={option.label} title={option.obstacle}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              disabled={Boolean(option.obstacle)}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
