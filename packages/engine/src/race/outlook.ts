/** What the root and a trial say of the tree of cuts. Plain data, so that every thread shares its time alike. */
export interface Outlook {
  /** The root's gap is one that the contender tends to close first. */
  readonly promising: boolean;
  /** The work that the tree is forecast to take; 0 where that is unknown. */
  readonly treeWork: number;
}
