// Loaded into an app's dev server. Next.js asks its registry for the newest version, and tests reach only loopback.
const realFetch = globalThis.fetch;

globalThis.fetch = async (resource, options) => {
  const { hostname } = new URL(resource.url ?? resource);
  if (!['', '127.0.0.1', 'localhost'].includes(hostname)) throw new TypeError(`Tests do not reach ${hostname}.`);
  return realFetch(resource, options);
};
