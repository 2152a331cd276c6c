import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

export function CopyButton({ text, label }: { text: string; label: string }): VNode {
  const [message, setMessage] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setMessage(''), 2000);
    return () => clearTimeout(timer);
  }, [message]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setMessage('Copied');
    } catch {
      setMessage('The browser refused to copy');
    }
  }
  return (
    <button type="button" class="button" aria-live="polite" onClick={copy}>
      {message || label}
    </button>
  );
}
