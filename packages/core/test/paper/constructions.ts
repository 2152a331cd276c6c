// The constructions in Dobler and Nöllenburg's proofs, as generators of instances with known answers.
import { range, sum } from '../support/oracle.ts';

/** Lemma 2.1: a series of two points for each number. */
export const asTwoPoints = (numbers) => numbers.map((s) => (s >= 0 ? [0, s] : [-s, 0]));

/** Lemma 2.2: each step goes up, back, down and back around the height M. */
export function asWeighted(series) {
  const M = Math.max(...series.flat());
  const expand = (f) => f.slice(1).flatMap((next, j) => [M + next - f[j], M, M - next + f[j], M]);
  return { M, series: series.map((f) => [M, ...expand(f)]) };
}

/** Theorem 3.7: reaches the bound of Lemma 3.1 only if X, Y and Z form triples of equal sum. */
export function fromMatching(X, Y, Z) {
  const b = sum([...X, ...Y, ...Z]) / X.length;
  const numbers = [...X, ...Y.map((y) => y + 2 * b), ...Z.map((z) => z - 3 * b)];
  return { numbers, bound: sum(numbers.map(Math.abs)) / 2 };
}

/** Theorem 3.10: reaches the bound only if one number from each pair makes half of the total. */
export function fromPartition(pairs) {
  const m = pairs.length;
  const M = sum(pairs.flat()) / 2;
  const triples = pairs.map(([x, y], k) => [
    m * (x + (k + 1) * M),
    m * (y + (k + 1) * M),
    (k + 1) * m * M + 1,
  ]);
  const M1 = sum(triples.map(([x, y]) => x + y)) / 2;
  const M2 = sum(triples.map((triple) => triple[2]));
  return {
    numbers: [...triples.flat(), -(M1 + M2)],
    bound: sum(triples.map((triple, k) => (m - k) * sum(triple))),
  };
}

/** Section 4.1: a series per vertex and a step per edge. */
export function fromGraph(vertices, edges) {
  return range(vertices).map((v) => {
    const values = [edges.length];
    for (const [a, b] of edges) values.push(values.at(-1) + (v === a) - (v === b));
    return values;
  });
}

/** Theorem 4.5: m² copies of a sequence, listed in the paper's good order. */
export function againstBestFirst(m) {
  const ones = Array(m).fill(1);
  return range(m * m).flatMap(() => [...ones, m * m - m, -2 * m * m, m * m - m, ...ones]);
}
