import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Option } from './segmented.tsx';

interface Props<T> {
  label: string;
  options: readonly Option<T>[];
  /** One that is not among the options shows as not chosen yet. */
  value: T | undefined;
  onChange(value: T): void;
}

export function Select<T>({ label, options, value, onChange }: Props<T>): VNode {
  const id = useId();
  const isOpen = !options.some((option) => option.value === value);
  return (
    <div class="field menu">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={String(value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex].value)}
      >
        {options.map((option) => (
          <option
            key={option.value}
            value={String(option.value)}
            disabled={Boolean(option.obstacle)}
          >
            {option.label}
          </option>
        ))}
        {isOpen && (
          <option value={String(value)} disabled>
            Choose…
          </option>
        )}
      </select>
    </div>
  );
}
