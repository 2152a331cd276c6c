export const PACKAGE_NAME = 'vega-wiggle';

/** For trouble with a spec. Trouble with a view's data goes through its orderer, which warns once. */
export function warn(message: string): void {
  console.warn(`${PACKAGE_NAME}: ${message}`);
}
