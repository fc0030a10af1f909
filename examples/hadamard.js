// A bound provider. Hadamard's inequality: a determinant is at most the product of its diagonal.

/** @type {import('entropick').BoundProvider<'covariance'>} */
export default {
  kind: 'bound',
  name: 'hadamard',
  description: "Hadamard's bound: the product of the variances that are left",
  needs: ['covariance'],
  create: () => ({
    bound: ({ matrix, offset }, { node }) => ({
      status: 'cut',
      constant: offset,
      weights: node.free.map((_, j) => Math.log(matrix.get(j, j))),
    }),
  }),
};
