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
}

/** A program whose optimum is the cost of the free layers in their best order. */
export interface Formulation {
  program: Program;
  /** Whether a solution puts layer f below layer g. False both ways if it leaves that open. */
  isBelow(solution: Float64Array, f: number, g: number): boolean;
  /** The solution that stands for an order, to start from. */
  solutionFor?(order: number[]): Float64Array;
}
