import { range } from '@entropick/core';
import { type CodedModel, helmert } from '@entropick/io/internal';
import { blockSizesOf } from '../conditions/condition.js';
import type { Formulation } from '../problem/formulation.js';
import type { Picked } from '../problem/model.js';

/** A design's model in coded units. Fixed blocks are one more categorical factor, whose terms come last. */
export class CodedRuns {
  readonly model: CodedModel;
  /** How many blocks are terms of the model; 1 where none are. */
  readonly fixedBlocks: number;
  private readonly contrasts: ((block: number) => number)[];
  private readonly ratio: number;
  private readonly rootWeight?: (candidate: number) => number;

  constructor({ question, varianceRatio }: Formulation) {
    const { design, existing = [] } = question.dataset;
    const sizes = varianceRatio === undefined ? blockSizesOf(question) : undefined;
    this.model = design!.coded();
    this.fixedBlocks = sizes ? sizes.length + Math.sign(existing.length) : 1;
    this.contrasts = helmert(this.fixedBlocks);
    this.ratio = varianceRatio ?? 0;
    this.rootWeight = design!.rootWeight;
  }

  row({ candidate, block = 0 }: Picked): number[] {
    const weight = this.rootWeight?.(candidate) ?? 1;
    return [...this.model.row(candidate), ...this.contrasts.map((contrast) => weight * contrast(block))];
  }

  /** The two-factor interactions that the model lacks. */
  leftOut(row: readonly number[]): number[] {
    return this.model.leftOut.map(([i, j]) => row[i] * row[j]);
  }

  /** (I + ηZZᵀ)^−½ times the picks' rows, so that least squares on them allows for random blocks. */
  whitened(rows: readonly number[][], picks: readonly Picked[]): number[][] {
    const whitened = [...rows];
    for (const block of this.ratio > 0 ? new Set(picks.map((pick) => pick.block)) : []) {
      const own = range(rows.length).filter((i) => picks[i].block === block);
      const share = (1 - 1 / Math.sqrt(1 + own.length * this.ratio)) / own.length;
      const shifts = rows[0].map((_, j) => share * own.reduce((sum, i) => sum + rows[i][j], 0));
      for (const i of own) whitened[i] = rows[i].map((value, j) => value - shifts[j]);
    }
    return whitened;
  }
}
