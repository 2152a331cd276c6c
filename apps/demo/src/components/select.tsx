import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Option } from './segmented.tsx';

interface Props<T> {
  label: string;
  options: Option<T>[];
  value: T;
  onChange(value: T): void;
}

export function Select<T extends string>({ label, options, value, onChange }: Props<T>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={Boolean(option.obstacle)}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
