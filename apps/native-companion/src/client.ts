// Tendril's built client, which `tendril native-companion` copies beside this folder.
export { pair, type ProjectInfo, type Status } from '../client/client.js';
export { type ActionObserver, connectJsonRender, type JsonRenderConnection } from '../client/json-render.js';
