// Builds DOM nodes in any document, so the saved report and the web page show the same thing. Text is never parsed as HTML.
export type Child = Node | string | undefined;

/** A picture is drawn for a desk and for a phone, and the style sheet shows one: scaling it down would lose its dots. */
const WIDTHS = { wide: 720, narrow: 330 };

export class Builder {
  constructor(
    readonly document: Document,
    /** The level of a section's heading. */
    private readonly level = 2,
  ) {}

  /** The tag may carry classes, as in "p.certainty". */
  make(tag: string, ...children: (Child | Child[])[]): HTMLElement {
    const [name, ...classes] = tag.split('.');
    const element = this.document.createElement(name);
    if (classes.length > 0) element.className = classes.join(' ');
    for (const child of children.flat())
      if (child !== undefined)
        element.append(typeof child === 'string' ? this.document.createTextNode(child) : child);
    return element;
  }

  heading(title: string): HTMLElement {
    return this.make(`h${this.level}.section`, title);
  }

  list(tag: string, items: readonly (Child | Child[])[]): HTMLElement | undefined {
    return items.length > 0
      ? this.make(
          tag,
          items.map((item) => this.make('li', item)),
        )
      : undefined;
  }

  atBothWidths(draw: (width: number) => Element): HTMLElement[] {
    return Object.entries(WIDTHS).map(([name, width]) => this.make(`div.${name}`, draw(width)));
  }

  figure(title: string, pictures: Child[] | undefined, caption: string): Child[] {
    return pictures ? [this.heading(title), this.make('figure', pictures, this.make('figcaption', caption))] : [];
  }

  /** With `stacked`, each row becomes a card on a phone. */
  table(
    {
      title,
      columns,
      rows,
    }: { title: string; columns: readonly string[]; rows: readonly (readonly (Child | number)[])[] },
    stacked = false,
  ): Child[] {
    const cell = (content: Child | number, j: number): HTMLElement => {
      const made = this.make('td', typeof content === 'number' ? String(content) : content);
      if (stacked) made.setAttribute('data-label', columns[j]);
      return made;
    };
    const head = this.make(
      'thead',
      this.make(
        'tr',
        columns.map((name) => this.make('th', name)),
      ),
    );
    const body = this.make(
      'tbody',
      rows.map((cells) => this.make('tr', cells.map(cell))),
    );
    const frame = this.make('div.scroll', this.make(stacked ? 'table.stacked' : 'table', head, body));
    for (const [name, value] of Object.entries({ tabindex: '0', role: 'group', 'aria-label': title }))
      frame.setAttribute(name, value);
    return [this.heading(title), frame];
  }
}
