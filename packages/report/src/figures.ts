export { historyChart } from './view/charts.js';
export { siteMap } from './view/map.js';
export { reportPage, type Sheet } from './view/report-page.js';
export { type Controls, resultView } from './view/result-view.js';
export { REPORT_STYLE } from './view/style.js';
export { sweepView } from './view/sweep-view.js';
