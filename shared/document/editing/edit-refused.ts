/** An edit cannot be made to this document. The message is for the user. */
export class EditRefused extends Error {}
