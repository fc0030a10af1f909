import { brief, decimal, percent, proofExtent, type Result, type Wording } from '@entropick/core';

/** For a result that the first release stored, or whose criterion has no words: from the details of that release. */
export function storedWording({ details, objective }: Result): Wording {
  const {
    entropyNats,
    informationNats,
    varianceRemoved = NaN,
    targetsBefore,
    targetsRemaining,
    dEfficiency,
    dEfficiencyFloor = NaN,
    greedy,
  } = details;
  const rows: [string, number | undefined, string][] = [
    ['Entropy', entropyNats, `${decimal(entropyNats, 4)} nats`],
    ['Information', informationNats, `${decimal(informationNats, 4)} nats`],
    [
      'Targets',
      varianceRemoved,
      `${percent(varianceRemoved)} of their variance is removed, and ${percent(1 - varianceRemoved)} is left (geometric mean)`,
    ],
    [
      "Targets' log-det",
      targetsRemaining,
      `${decimal(targetsBefore, 4)} before, ${decimal(targetsRemaining, 4)} left`,
    ],
    [
      'D-efficiency',
      dEfficiencyFloor,
      `at least ${(Math.floor(1000 * dEfficiencyFloor + 1e-3) / 10).toFixed(1)}% of the best design's (${proofExtent({ details })})`,
    ],
    ['Per run', dEfficiency, `det(XᵀX/runs)^(1/terms) = ${Number(dEfficiency?.toPrecision(5))}`],
  ];
  const gain = (entropyNats ?? dEfficiency) === undefined ? NaN : objective! - greedy!;
  return {
    facts: rows.filter(([, value]) => Number.isFinite(value)).map(([label, , text]) => [label, text]),
    gain: gain < 20 ? `a determinant ${brief(Math.exp(gain))} times as large` : undefined,
  };
}
