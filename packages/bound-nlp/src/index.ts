import { type BoundAnswer, type BoundProvider, rank } from '@entropick/core';
import { Complement, covarianceBounder, type CovarianceKind, type MajorantKind } from '@entropick/optimize';
import { Nlp } from './nlp.js';

export { rootBound } from '@entropick/criteria';

function nlp<Kind extends MajorantKind>(
  kind: Kind,
  description: string,
): BoundProvider<CovarianceKind, `nlp-${Kind}`> {
  return {
    kind: 'bound',
    name: `nlp-${kind}`,
    description: `The NLP bound of Anstreicher, Fampa, Lee and Williams, ${description}`,
    needs: ['covariance', 'covariance-sum'],
    branching: 'learned',
    create({ workspace }) {
      const forms = [
        covarianceBounder(workspace, () => new Nlp(kind, workspace)),
        covarianceBounder(workspace, () => new Complement(new Nlp(kind, workspace), workspace)),
      ];
      /** The warm start's last column says which form made it. */
      const marked = (answer: BoundAnswer, form: number): BoundAnswer =>
        answer.status === 'cut' && answer.warm
          ? {
              ...answer,
              warm: { ...answer.warm, columns: [...answer.warm.columns, answer.warm.columns[0].map(() => form)] },
            }
          : answer;
      return {
        bound(data, request) {
          const { warm } = request;
          if (warm) {
            const form = warm.columns.at(-1)![0];
            const answer = forms[form].bound(data, {
              ...request,
              warm: { ...warm, columns: warm.columns.slice(0, -1) },
            });
            if (answer.status === 'cut') return marked(answer, form);
          }
          const answers = forms.map((form) => form.bound(data, { ...request, warm: undefined }));
          const [direct, complement] = answers.map((answer) =>
            answer.status === 'cut' ? answer.constant + rank(answer.weights, request.node.count).sum : Infinity,
          );
          return complement < direct ? marked(answers[1], 1) : marked(answers[0], 0);
        },
      };
    },
  };
}

export const nlpIdentity: BoundProvider<CovarianceKind, 'nlp-identity'> = nlp('identity', 'with a multiple of I');
export const nlpDiagonal: BoundProvider<CovarianceKind, 'nlp-diagonal'> = nlp(
  'diagonal',
  'with a multiple of diag C',
);
export const nlpTrace: BoundProvider<CovarianceKind, 'nlp-trace'> = nlp(
  'trace',
  'with the diagonal of least trace',
);
