export const FONT = '"Inter Variable", system-ui, sans-serif';

/** The colours of styles/base.css, for charts that are painted on a canvas. */
const COLORS = {
  light: { paper: '#ffffff', ink: '#1b2230', muted: '#5f6673', rule: '#e7e3da' },
  dark: { paper: '#181d27', ink: '#eceae4', muted: '#9ba3b2', rule: '#2b3240' },
};

export interface Look {
  paper: string;
  ink: string;
  muted: string;
  rule: string;
  legend: 'right' | 'bottom' | 'none';
  /** Whether bands are wide enough for a line between them, and few enough to list in a tooltip. */
  detailed: boolean;
}

export function lookOf(dark: boolean, legend: Look['legend'], crowded: boolean): Look {
  return {
    ...COLORS[dark ? 'dark' : 'light'],
    legend: crowded ? 'none' : legend,
    detailed: !crowded,
  };
}
