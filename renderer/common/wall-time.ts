/** The real time for logs, which goes on while a flow holds the page's clock still. */
export const wallTime: () => number = Date.now.bind(Date);
