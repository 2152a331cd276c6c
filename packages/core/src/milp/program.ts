/** A column's index and its coefficient. */
export type Term = [column: number, coefficient: number];

/** A mixed-integer linear program to minimise, with its matrix in compressed rows. */
export class Program {
  offset = 0;
  readonly names: string[] = [];
  readonly costs: number[] = [];
  readonly isBinary: boolean[] = [];
  readonly columnLower: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly starts: number[] = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  addBinary(name: string): number {
    const column = this.addReal(name, 0);
    this.isBinary[column] = true;
    return column;
  }

  addReal(name: string, cost: number, lower = 0): number {
    this.costs.push(cost);
    this.isBinary.push(false);
    this.columnLower.push(lower);
    return this.names.push(name) - 1;
  }

  addRow(lower: number, terms: Term[], upper: number): void {
    for (const [column, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  /** The sum of a row's terms at a solution. */
  activity(row: number, solution: Float64Array): number {
    let sum = 0;
    for (let at = this.starts[row]; at < this.starts[row + 1]; at++) {
      sum += this.values[at] * solution[this.indices[at]];
    }
    return sum;
  }
}

/** A program whose optimum is the cost of the free layers in their best order. */
export interface Formulation {
  program: Program;
  /** Whether a pair of layers has a variable. The others may lie either way. */
  has(f: number, g: number): boolean;
  /** For such a pair: a constant and a term whose sum is 1 if f lies below g, and otherwise 0. */
  below(f: number, g: number): { constant: number; term: Term };
  /** The solution that stands for an order, to start from. */
  solutionFor?(order: number[]): Float64Array;
}
