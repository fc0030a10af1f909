import type { BoundProvider } from '@entropick/core';
import { Ascent } from '@entropick/optimize';
import { Natural } from './natural.js';

export const natural: BoundProvider<'design', 'natural'> = {
  kind: 'bound',
  name: 'natural',
  description: 'The continuous relaxation of D-optimal design',
  needs: ['design'],
  autoUpTo: Infinity,
  branching: 'learned',
  create({ workspace }) {
    const relaxation = new Natural(workspace);
    const ascent = new Ascent(workspace);
    return {
      bound(data, request) {
        relaxation.data = data;
        return ascent.tighten(relaxation, request, data.offset);
      },
    };
  },
};
