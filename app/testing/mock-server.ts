import { once } from 'node:events';
import { createServer } from 'node:http';

/**
 * A mock HTTP server on loopback. `answer` returns a status, headers and a body for each request. A body that is a
 * function writes the response itself.
 */
export async function mockServer(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers });
    const { status = 200, headers = {}, body = '' } = answer(request);
    response.writeHead(status, headers);
    if (typeof body === 'function') body(response);
    else response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { host, url: `http://${host}`, requests, close, server };
}
