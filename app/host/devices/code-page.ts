import type { Context } from 'hono';
import { html, raw } from 'hono/html';

const HEADERS = {
  'Content-Security-Policy': "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'self'",
  // With no referrer, browsers also blank the form's origin.
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

const STYLE = `
  :root { color-scheme: light dark; font: 17px/1.4 system-ui, sans-serif; text-align: center; }
  form { display: grid; gap: 16px; max-width: 300px; margin: 18vh auto 0; }
  h1, p { margin: 0; }
  h1 { font-size: 26px; }
  label { opacity: 0.7; }
  input, button { box-sizing: border-box; width: 100%; height: 52px; border: 0; border-radius: 12px; font: inherit; }
  input { font-size: 28px; letter-spacing: 6px; text-align: center; background: #8883; outline-color: #12805c; }
  button { color: #fff; font-weight: 600; background: #12805c; }
  p { color: #e5484d; }`;

/** The pairing form, served to a browser for any refused request. It has no script and loads nothing. */
export async function codePage(context: Context, error?: string): Promise<Response> {
  const page = await html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Pair with Tendril</title>
      <link rel="icon" href="data:," />
      <style>
        ${raw(STYLE)}
      </style>
      <form method="post" action="/pair">
        <h1>Pair with Tendril</h1>
        <label for="code">Type the code that Tendril shows under Connect device.</label>
        <input id="code" name="code" inputmode="numeric" autocomplete="one-time-code" required autofocus />
        <button>Pair</button>
        ${error && html`<p role="alert">${error}</p>`}
      </form>
    </html>`;
  return context.html(page, 403, HEADERS);
}
