declare module 'virtual:datasets' {
  const datasets: import('../src/data/types.ts').Dataset[];
  export default datasets;
}
