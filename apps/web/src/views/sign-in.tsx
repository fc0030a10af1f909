import { render } from 'preact';

/** Stands beside the form, and leaves it as it is. */
export function askForToken(wasRefused: boolean): Promise<string> {
  const gate = document.getElementById('gate')!;
  return new Promise((resolve) => {
    const submit = (event: Event): void => {
      event.preventDefault();
      resolve(gate.querySelector('input')!.value);
      render(null, gate);
    };
    render(
      <form id="sign-in" class="panel" onSubmit={submit}>
        <div class="field">
          <label for="token">This service needs its token</label>
          <input id="token" type="password" autocomplete="off" />
          {wasRefused && (
            <p class="error" role="alert">
              That token was refused.
            </p>
          )}
        </div>
        <p>
          <button>Use the token</button>
        </p>
      </form>,
      gate,
    );
    gate.querySelector('input')!.focus();
  });
}
