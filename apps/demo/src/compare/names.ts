export const WRITTEN = 'As written';
export const HEURISTICS = ['auto', 'upwardsOpt', 'twoOpt', 'bestFirst'] as const;
export const D3_ORDERS = [
  'stackOrderInsideOut',
  'stackOrderAppearance',
  'stackOrderDescending',
  'stackOrderAscending',
] as const;
