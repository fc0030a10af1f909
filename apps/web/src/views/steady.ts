/** Keeps what is about to be clicked where it is, and lets a double click count once. */
export function steadyButtons(root: HTMLElement): void {
  let aimed: { target: Element; top: number } | undefined;
  const aim = (target: Element | null | undefined): void => {
    aimed = target ? { target, top: target.getBoundingClientRect().top } : undefined;
  };
  for (const name of ['pointermove', 'pointerdown'] as const)
    document.addEventListener(name, ({ target }) =>
      aim((target as Element).closest('button, .card, a, input, select')),
    );
  document.addEventListener('scroll', () => aim(aimed?.target));
  for (const name of ['click', 'keydown'] as const) document.addEventListener(name, () => aim(undefined), true);
  // A preview or a message that arrives above the pointer would push a button from under it.
  new MutationObserver(() => {
    if (aimed?.target.isConnected) scrollBy(0, aimed.target.getBoundingClientRect().top - aimed.top);
  }).observe(root, { childList: true, subtree: true, characterData: true });

  // The first click starts a job and moves the page, so the second could land on anything.
  let startsJob = false;
  document.addEventListener(
    'click',
    (event) => {
      if (event.detail <= 1)
        startsJob = (event.target as Element).closest('#solve, #job :is(button, .clickable)') !== null;
      else if (startsJob) {
        event.preventDefault();
        event.stopPropagation();
      }
    },
    true,
  );
}
