import { takeFiles } from '../state/files.js';
import type { Page } from '../state/page.js';

/** A file that is dropped on a file's field goes there. Anywhere else, it is the main input. */
export function acceptDrops(page: Page): void {
  const light = (isOver: boolean): boolean => document.body.classList.toggle('over', isOver);
  document.body.ondragleave = () => void light(false);
  document.body.ondragover = (event) => {
    event.preventDefault();
    light(true);
  };
  document.body.ondrop = (event) => {
    event.preventDefault();
    light(false);
    const control = (event.target as Element).closest('.file-field')?.querySelector('input');
    takeFiles(page, control?.id ?? 'data', [...(event.dataTransfer?.files ?? [])]);
  };
}
