import { namesIn, readSettings } from './settings.ts';
import { createStackOrderer, type StackOrderer } from './stack-orderer.ts';
import type { ChartStack, Host, Orderer, WiggleOrderSettings } from './types.ts';

/** Creates the state that an adapter keeps for one chart. */
export function createOrderer(host: Host): Orderer {
  const { warnings = new Set<string>() } = host;
  const mentioned = new Set<string>();
  const orderers = new Map<string, StackOrderer>();
  let shown: StackOrderer[] = [];
  let settings: WiggleOrderSettings | undefined;
  let signature: string | undefined;

  function warn(message: string): void {
    // A bad value that slides through a stream is still one fault.
    const fault = message.replace(/position \d+/, '');
    if (!warnings.has(fault)) console.warn(`${host.name}: ${message}`);
    warnings.add(fault);
  }

  function refuse(reason: string, stack?: string): undefined {
    warn(
      `${stack === undefined ? 'the chart' : `stack "${stack}"`} is drawn as written: ${reason}`,
    );
  }

  function forget(): void {
    for (const orderer of shown) orderer.cancel();
    orderers.clear();
    shown = [];
  }

  function checkNames(wanted: string[], names: Iterable<string>): void {
    const present = new Set(names);
    for (const name of wanted) if (present.has(name)) mentioned.add(name);
    const unknown = wanted.filter((name) => !mentioned.has(name));
    if (present.size > 0 && unknown.length > 0) {
      warn(`wiggleOrder names unknown series: ${JSON.stringify(unknown)}`);
    }
  }

  function ordererFor(stack: ChartStack): StackOrderer {
    // A stack that is drawn in another way is another problem.
    const key = `${stack.offset} ${stack.takesBaseline} ${stack.key}`;
    const orderer = orderers.get(key) ?? createStackOrderer(host, warn);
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
          // Name the series as the chart does, not by its place in the stack.
          const cause = (error as Error).message.replace(
            /series (\d+)/,
            (_, place) => `series "${stack.series[+place]?.name}"`,
          );
          return refuse(cause, stack.name);
        }
      });
    },

    report: () => shown.flatMap((orderer) => orderer.report()),
    warn,
    refuse,
    dispose: forget,
  };
}
