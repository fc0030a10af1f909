import { messageOf } from '@entropick/core';
import { answerView } from './answer/answer-view.js';
import { jobList } from './answer/job-list.js';
import { JobView } from './answer/job-view.js';
import type { Backend } from './backend/backend.js';
import { Catalogue } from './catalogue.js';
import { button, byId } from './dom.js';
import { EXAMPLES } from './examples.js';
import { clearMessages, reword, showError } from './form/messages.js';
import { ProblemForm } from './form/problem-form.js';
import { Intake } from './preview/intake.js';
import { type Problem, Refusal } from './problem.js';

function acceptFiles(form: ProblemForm, intake: Intake): void {
  const drop = byId('drop');
  // Fields appear while one types. On a change alone, they would move a button between its press and its release.
  byId('problem').oninput = ({ target }) => {
    if (target instanceof HTMLTextAreaElement || (target as HTMLInputElement).type === 'text') form.refresh();
  };
  byId('problem').onchange = ({ target }) => intake.changed(form.fields.find(({ control }) => control === target));
  for (const [name, make] of Object.entries(EXAMPLES))
    byId('examples').append(
      button(name, () =>
        make().then(
          (problem) => intake.load(form.catalogue.fromStored(problem)),
          (error) => showError(form, error, true),
        ),
      ),
    );
  document.body.ondragleave = () => drop.classList.remove('over');
  document.body.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add('over');
  };
  document.body.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove('over');
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    const field =
      form.fields.find(({ spec, box }) => spec.kind === 'file' && box.contains(event.target as Node)) ??
      form.field('data');
    field.control.files = files;
    intake.changed(field);
  };
}

function runJobs(backend: Backend, form: ProblemForm, intake: Intake): Promise<unknown> {
  const listJobs = jobList(backend);
  /** The job that was last sent from the form as it stands. Any other job's problem is loaded into the form. */
  let sent: { id: string; problem: Problem } | undefined;
  const submit = async (problem: Problem, after?: string): Promise<void> => {
    sent = { id: await backend.submit(problem, after), problem };
    location.hash = sent.id;
  };
  const refuse = async (error: unknown): Promise<void> => {
    await intake.settled();
    clearMessages(form, 'error');
    showError(form, error, true);
  };
  const view = new JobView(backend, {
    onState: () => void listJobs(),
    onRefusal(refusal) {
      history.replaceState(null, '', location.pathname + location.search);
      byId('job').hidden = true;
      void refuse(refusal);
      void listJobs();
    },
    async viewOf({ id, result }) {
      const problem = sent?.id === id ? sent.problem : form.catalogue.fromStored(await backend.problemOf(id));
      if (sent?.id !== id) {
        form.load(problem);
        intake.load(problem);
      }
      return answerView(result!, problem, {
        reword: (text, remark) => reword(form, text, remark),
        solve(changed, goOn) {
          intake.load(changed);
          submit(changed, goOn ? id : undefined).catch(refuse);
        },
      });
    },
  });
  byId('problem').onsubmit = async (event) => {
    event.preventDefault();
    const solve = byId('solve');
    if (solve.ariaDisabled) return;
    solve.ariaDisabled = 'true';
    try {
      await intake.settled();
      clearMessages(form, 'error');
      await submit(form.read(true));
    } catch (error) {
      await refuse(error);
    } finally {
      solve.ariaDisabled = null;
    }
  };
  const follow = (): Promise<void> => view.watch(location.hash.slice(1));
  window.onhashchange = follow;
  return Promise.all([listJobs(), follow()]);
}

export async function startPage(backend: Backend): Promise<void> {
  byId('privacy').textContent = backend.privacy;
  let form: ProblemForm;
  try {
    form = new ProblemForm(new Catalogue(await backend.plugins()));
  } catch (error) {
    byId('starting').textContent = error instanceof Refusal && error.status === 401 ? '' : messageOf(error);
    return;
  }
  const intake = new Intake(backend, form);
  acceptFiles(form, intake);
  byId('starting').hidden = true;
  byId('problem').hidden = false;
  await runJobs(backend, form, intake);
}
