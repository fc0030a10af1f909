import type { PluginListing } from 'entropick';
import type { Catalogue } from '../catalogue.js';
import { element } from '../dom.js';
import type { Problem } from '../problem.js';

/** A card for each criterion that suits the data, in the criterion's own words. The first is the default. */
export class CriterionPicker {
  readonly box: HTMLElement;
  readonly messages: HTMLElement = element('div', { ariaLive: 'polite' });
  private readonly cards: { criterion: PluginListing; radio: HTMLInputElement; card: HTMLElement }[];

  constructor(private readonly catalogue: Catalogue) {
    this.cards = catalogue.criteria.map((criterion) => {
      const { name, goal, question, description } = criterion;
      const radio = element('input', { type: 'radio', name: 'criterion', value: name });
      const detail = element(
        'small',
        {},
        `${goal && question ? question : description.replaceAll('--', '')} (${name})`,
      );
      const card = element(
        'label',
        { className: 'card' },
        radio,
        element('span', {}, element('strong', {}, goal ?? question ?? name), detail),
      );
      return { criterion, radio, card };
    });
    const cards = element('div', { className: 'cards' }, ...this.cards.map(({ card }) => card));
    this.box = element('fieldset', { className: 'full' }, element('legend', {}, 'I want to'), cards, this.messages);
  }

  /** Shows those that suit the source, and tells which is chosen. */
  settle(source: string): PluginListing {
    const kind = this.catalogue.find(source)!.input!.gives;
    for (const { criterion, card } of this.cards) card.hidden = (criterion.source ?? kind) !== kind;
    const shown = this.cards.filter(({ card }) => !card.hidden);
    const chosen = shown.find(({ radio }) => radio.checked) ?? shown[0];
    chosen.radio.checked = true;
    return chosen.criterion;
  }

  /** The one that the problem names or implies. */
  load(problem: Problem): void {
    const given = (key: string): boolean =>
      this.catalogue.options.some(
        (option) => (option.countsAs ?? option.key) === key && problem[option.key] !== undefined,
      );
    const chosen = this.cards.find(({ criterion: { name, options = {} } }) =>
      problem.criterion === undefined
        ? Object.entries(options).some(([key, { implies }]) => implies && given(key))
        : name === problem.criterion,
    );
    for (const card of this.cards) card.radio.checked = card === chosen;
  }

  /** The card's title, and a way to choose it. */
  find(name: string): { title: string; choose(): void } | undefined {
    const found = this.cards.find(({ criterion }) => criterion.name === name);
    return (
      found && {
        title: found.card.querySelector('strong')!.textContent,
        choose: () => (found.radio.click(), found.radio.focus()),
      }
    );
  }
}
