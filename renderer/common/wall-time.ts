/** The real time, for logs. It keeps running while a flow freezes the page's clock. */
export const wallTime: () => number = Date.now.bind(Date);
