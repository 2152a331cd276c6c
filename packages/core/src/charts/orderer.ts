import { isSeriesError, messageWithNames } from '../input/errors.ts';
import { namesIn, readSettings } from './settings.ts';
import { StackOrderer } from './stack-orderer.ts';
import type { ChartStack, Host, Orderer, WiggleOrderSettings } from './types.ts';

/** Creates the state that an adapter keeps for one chart. */
export function createOrderer(host: Host): Orderer {
  const { warnings = new Set<string>() } = host;
  const mentioned = new Set<string>();
  const orderers = new Map<string, StackOrderer>();
  let shown: StackOrderer[] = [];
  let settings: WiggleOrderSettings | undefined;
  let signature: string | undefined;

  /** Logs each fault once. By default, every message is a fault of its own. */
  function warn(message: string, fault: string = message): void {
    if (!warnings.has(fault)) console.warn(`${host.name}: ${message}`);
    warnings.add(fault);
  }

  function refuse(reason: string, stack?: string, fault: string = reason): undefined {
    const subject = stack === undefined ? 'the chart' : `stack "${stack}"`;
    warn(`${subject} is drawn as written: ${reason}`, `${subject} ${fault}`);
  }

  function forget(): void {
    for (const orderer of shown) orderer.cancel();
    orderers.clear();
    shown = [];
  }

  function checkNames(wanted: string[], names: Iterable<string>): void {
    if (wanted.length === 0) return;
    const present = new Set(names);
    for (const name of wanted) if (present.has(name)) mentioned.add(name);
    const unknown = wanted.filter((name) => !mentioned.has(name));
    if (present.size > 0 && unknown.length > 0) {
      warn(`wiggleOrder names unknown series: ${JSON.stringify(unknown)}`);
    }
  }

  function ordererFor(stack: ChartStack): StackOrderer {
    // A stack that is drawn in another way is another problem.
    const key = `${stack.offset} ${stack.key}`;
    const orderer = orderers.get(key) ?? new StackOrderer(host, warn);
    orderers.set(key, orderer);
    return orderer;
  }

  return {
    configure(option) {
      try {
        settings = readSettings(option);
      } catch (error) {
        settings = undefined;
        refuse((error as Error).message);
      }
      // By content, as the user's object may have been replaced, or changed in place.
      const next = JSON.stringify(settings && { ...settings, legend: undefined });
      if (next !== signature) forget();
      signature = next;
      return settings;
    },

    arrange(stacks, names) {
      const current = settings;
      if (!current) return [];
      checkNames(namesIn(current), names);
      const before = shown;
      shown = stacks.map(ordererFor);
      for (const orderer of before) if (!shown.includes(orderer)) orderer.cancel();
      return stacks.map((stack, index) => {
        try {
          return shown[index].arrange(stack, current);
        } catch (error) {
          const names = stack.series.map(({ name }) => name);
          // A bad value that slides through a stream is still one fault.
          const isBadValue = isSeriesError(error) && error.position !== undefined;
          const fault = isBadValue ? `bad value in ${names[error.series[0]]}` : undefined;
          return refuse(messageWithNames(error, names), stack.name, fault);
        }
      });
    },

    report: () => shown.flatMap((orderer) => orderer.report()),
    warn,
    refuse,
    dispose: forget,
  };
}
