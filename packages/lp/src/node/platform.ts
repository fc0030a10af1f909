export const importGlpk = (): Promise<typeof import('glpk.js/node')> => import('glpk.js/node');
